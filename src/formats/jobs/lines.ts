import { checkRange, MACHINES } from '../../model/limits';
import { checkRoughCount, noteLeftOut, type Context, type GridRow } from './grid';

export interface Line {
  line: number;
  text: string;
}

// "#1" is a name, "#," heads a column, and "#N/A" or "###" is a spreadsheet's broken value.
const COMMENT = /^\s*(#(?![\d,;\t|]|N\/A|[A-Z/0]+[!?]|##+\s*$)|\/\/|%\s)/;
const RULE = /^[\s|+:]*[-=_─]{3}[-=_─\s|+:]*$|^\s*\|[\s:]*-[-\s|:]*\|\s*$/;
const BULLET = /^\s*(?:[-*+–—] +(?:\[[ x]\] +)?|[•◦▪‣·●]\s*)(?=[^\s,;|])/;
const NUMBERING = /^\s*\d+[.)]\s+(?=[^\s,;|])/;
// A line of its own, or the end of one: "m = 4", "Machines, 4", "3, 5 and 8 on 4 machines".
const MACHINE_COUNT =
  /(?:^|[,;] ?| on | with )(?:(?:m ?=|(?:[Nn]umber of )?[Mm]achines ?[:=,;\t ]) *(\d+)|(\d+) machines)[\s,;.]*$/;

function takeMachineCount(lines: Line[], context: Context): Line[] {
  const tail = ({ text }: Line) => MACHINE_COUNT.exec(text.slice(-60));
  const stated = [...lines.slice(0, 2), ...lines.slice(-1)].find(tail);
  const match = stated && tail(stated);
  if (!stated || !match) return lines;
  // After "l = 2", "m = 3" is a job.
  if (match[0].includes('=') && lines.some(({ text }) => /\bl ?=/.test(text))) return lines;
  const rest = stated.text.slice(0, -match[0].length);
  if (rest && !/\d.*[\s,;].*\d/.test(rest.slice(-200))) return lines;
  const machines = Number(match[1] ?? match[2]);
  context.machines = checkRange(machines, MACHINES);
  context.notices.push(`The number of machines, ${machines}, was read from line ${stated.line}.`);
  return lines.flatMap((line) => (line !== stated ? line : rest ? { ...line, text: rest } : []));
}

function withoutBullets(lines: Line[]): Line[] {
  const numbered = lines.filter(({ text }) => NUMBERING.test(text));
  const isNumbered = numbered.length > 1 && parseInt(numbered[0].text) === 1;
  return lines.map(({ line, text }) => ({
    line,
    text: text.replace(isNumbered && NUMBERING.test(text) ? NUMBERING : BULLET, ''),
  }));
}

/** The lines that carry content, without comments, rules and bullets. */
export function contentLines(text: string, context: Context): Line[] {
  const lines: Line[] = [];
  const comments: GridRow[] = [];
  let quoted = false;
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    start = end + 1;
    if (!/[^\s,;]/.test(content) || RULE.test(content.slice(0, 300))) continue;
    if (!quoted && COMMENT.test(content)) comments.push({ line, cells: [content] });
    else {
      lines.push({ line, text: content });
      const mayTurn: boolean = quoted || /(^|[,;\t]) ?"/.test(content);
      if (mayTurn && content.split('"').length % 2 === 0) quoted = !quoted;
    }
    checkRoughCount(lines.length + comments.length);
  }
  noteLeftOut(context, 'a comment', comments);
  return withoutBullets(takeMachineCount(lines, context));
}

/** The lines as one text again, each on its own line number. */
export function joinLines(lines: Line[]): string {
  return lines
    .map(({ line, text }, index) => '\n'.repeat(line - (lines[index - 1]?.line ?? 1)) + text)
    .join('');
}
