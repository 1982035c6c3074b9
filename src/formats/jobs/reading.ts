import type { Job } from '../../model/problem';

/** The ways in which a source can be laid out, each with its label for a menu. */
export const LAYOUTS = {
  table: 'One job per row',
  sideways: 'One job per column',
  list: 'Every value is a time',
  'm-n-times': 'Machines, job count, then the times',
  'n-m-times': 'Job count, machines, then the times',
  'n-times': 'Job count, then the times',
} as const;

export type Layout = keyof typeof LAYOUTS;
export type DecimalMark = '.' | ',';

/** An index from 0, or text as a user types it: a heading, or a position counted from 1. */
export type ColumnChoice = number | string;

/** What the user has settled. Whatever is left out is worked out from the source. */
export interface Choices {
  /** A sheet's name, or its position counted from 1. */
  sheet?: string;
  timeColumn?: ColumnChoice;
  /** Null for no names. */
  nameColumn?: ColumnChoice | null;
  decimalMark?: DecimalMark;
  layout?: Layout;
  /** Replacement time text, by row id. */
  fixes?: Record<string, string>;
}

/** One data row. It has either a `time` or an `error`. */
export interface JobRow {
  id: string;
  /** The line of the text or the row of the sheet, counted from 1. */
  line: number;
  name: string;
  /** The time as the source has it, or its fix. */
  text: string;
  time?: number;
  /** A sentence that names the cause, without the line. */
  error?: string;
}

/** A guess that could be wrong. Making the named choice clears it. */
export interface Ambiguity {
  choice: 'sheet' | 'timeColumn' | 'decimalMark' | 'layout';
  message: string;
}

export interface Reading {
  /** The good rows. */
  jobs: Job[];
  /** Whether the names come from the source. */
  named: boolean;
  rows: JobRow[];
  machines?: number;
  /** Everything that was assumed or left out. */
  notices: string[];
  ambiguities: Ambiguity[];
  /** Empty unless the source is a workbook. */
  sheets: string[];
  /** Empty unless the source is a table. */
  columns: { index: number; label: string }[];
  layouts: Layout[];
  used: {
    sheet?: string;
    timeColumn?: number;
    nameColumn: number | null;
    decimalMark: DecimalMark;
    layout: Layout;
  };
}
