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
const MACHINE_COUNT =
  /^(?:(?:m ?=|(?:number of )?machines ?[:=,;\t ])\s*(\d+)|(\d+) machines)[\s,;.]*$/i;

function takeMachineCount(lines: Line[], context: Context): Line[] {
  // "m = 3" amid the rows may well be a job called m.
  const stated = [...lines.slice(0, 2), ...lines.slice(-1)].find(({ text }) =>
    MACHINE_COUNT.test(text.trim()),
  );
  if (!stated || /^\s*M\s*=/.test(stated.text)) return lines;
  context.machines = checkRange(Number(/\d+/.exec(stated.text)), MACHINES);
  context.notices.push(`Line ${stated.line} was read as the number of machines.`);
  return lines.filter((line) => line !== stated);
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
