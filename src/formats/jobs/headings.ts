import { textOf, type Cell } from './grid';
import { isTime } from './timeText';
import { unitNamed, type Unit } from './units';

const anyWord = (words: string) => new RegExp(`(^| )(${words.replaceAll(' ', '|')})( |$)`);

const PROCESSING = anyWord(
  'durations? dur processing proc run runtime dauer bearbeitungszeit bearbeitungsdauer duree ' +
    'duracion duracao durata duur czas длительность 加工时间 工时',
);
const TIME = anyWord(
  'times? \\w*zeit(en)? \\w+dauer temps tiempo tempo tijd tid время 时间 時間 length effort ' +
    'work workload load estimate aufwand',
);
const TIME_SYMBOL = /^([pt] ?[ij]?|pt)$/;
const NOT_A_TIME = anyWord(
  'id no nr num number index due deadline start\\w* end\\w* finish\\w* completion release ' +
    'arrival ready date created updated machines? priority qty quantity count year cost price',
);
const NAME = anyWord('names? nom nombre nome naam bezeichnung label title 名称 название');
const JOB = anyWord(
  'jobs? tasks? activity operation order item auftrag aufgabe vorgang tache tarea trabajo ' +
    'tarefa taak задача 任务 工件',
);
const ID = /^(|j|i)$|(^| )(id|no|nr|num|number|index)$/;
const TOTAL = new RegExp(
  '^((grand|sub) ?)?(totals?|totale|sum|summe|suma|somme|gesamt(summe)?|insgesamt|' +
    'zwischensumme|average|mean|итого|合计|总计)( |$)',
);

/** Lower-case words without accents: "processingTime (min)" gives "processing time min". */
function wordsOf(cell: Cell | undefined): string {
  return textOf(cell)
    .slice(0, 80)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

export function unitOfHeading(heading: Cell | undefined): Unit | undefined {
  const words = wordsOf(heading).split(' ');
  // A single letter is a unit only after another word, as in "Time (h)".
  const last = words.findLast((word, index) => (index > 0 || word.length > 1) && unitNamed(word));
  return last ? unitNamed(last) : undefined;
}

/** How surely a heading stands over processing times, from 3 down to −1 for surely not. */
export function timeScore(heading: Cell | undefined): number {
  if (isTime(heading)) return 0;
  const words = wordsOf(heading);
  if (NOT_A_TIME.test(words)) return -1;
  const core = words
    .split(' ')
    .filter((word) => word !== 'in' && !unitNamed(word))
    .join(' ');
  if (PROCESSING.test(words) || TIME_SYMBOL.test(core) || /^(job )?times?$/.test(core)) return 3;
  const hasUnit = unitOfHeading(heading) !== undefined;
  // "Hours" and "Labour hours" head times; "Day" and "Week" head dates.
  const isUnitWord =
    hasUnit && !/^(day|week|tag|woche)$/.test(words) && (core === '' || words.endsWith('s'));
  if (TIME.test(words) || isUnitWord) return 2;
  if (nameScore(heading) > 0) return -1;
  return hasUnit && core !== '' ? 1 : 0;
}

/** How surely a heading stands over job names, from 3 down to 0. */
export function nameScore(heading: Cell | undefined): number {
  const words = wordsOf(heading);
  if (textOf(heading) === '') return 0;
  if (ID.test(words)) return 1;
  if (JOB.test(words)) return 3;
  return NAME.test(words) ? (words.includes(' ') ? 2 : 3) : 0;
}

/** "Total", "Sum:" or "Total time (h)", but not "Total recall". */
export function isTotalLabel(cell: Cell): boolean {
  if (typeof cell === 'number') return false;
  if (/^\s*[Σ∑]\s*$/.test(cell)) return true;
  if (!/tot|sum|somme|gesamt|average|mean|итого|计/i.test(cell)) return false;
  const words = wordsOf(cell);
  const rest = words.replace(TOTAL, '');
  return TOTAL.test(words) && (rest === '' || timeScore(rest) > 0 || !!unitNamed(rest));
}
