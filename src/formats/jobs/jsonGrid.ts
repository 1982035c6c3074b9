import { InputError } from '../../model/inputError';
import { checkRange, MACHINES } from '../../model/limits';
import { parseNumber } from '../numberField';
import { quote, someOf, type Cell, type Context, type Grid } from './grid';
import { nameScore, timeScore } from './headings';
import { parseJson, type JsonNode } from './jsonTree';

const LOOKS_LIKE_JSON =
  /^(\[\s*(["'{[\]\d-]|\/[/*]|(null|true|false|NaN|Infinity)\b)|\{\s*(["'}]|\w+\s*:|\/[/*]))/;
/** Such as [3 5 8] or [7,5; 12], which is typed text rather than broken JSON. */
const BRACKETED_LIST = /^\[[^"'[\]{}]*\]$/;
const MACHINES_KEY = /^(m|machines|machine_?count|num_?machines)$/i;
const MOST_KEYS = 100;

const isValue = (node: JsonNode) => node.kind === 'value';
const cellOf = (node: JsonNode): Cell =>
  isValue(node) ? node.value : node.kind === 'list' ? '[…]' : '{…}';

/** Objects as rows under their keys. In a map, each object's own key is its name. */
function recordGrid(records: JsonNode[]): Grid {
  const keyed = records.some(({ key }) => key !== '');
  const headings = keyed ? ['name'] : [];
  const columns = new Map<string, number>();
  const rows = records.map(({ line, key, children, kind, value }) => {
    const cells: Cell[] = keyed ? [key] : [];
    let fault =
      kind === 'object' ? undefined : `Expected an object like the others, not ${quote(value)}.`;
    for (const child of kind === 'object' ? children : []) {
      const name = child.key.trim().toLowerCase();
      const column = columns.get(name) ?? headings.push(child.key) - 1;
      if (column > MOST_KEYS)
        throw new InputError(`Line ${line}: the jobs have too many different keys.`);
      columns.set(name, column);
      if (cells[column] !== undefined) fault = `The key ${quote(child.key)} comes twice.`;
      cells[column] = cellOf(child);
    }
    return { line, cells: Array.from(cells, (cell) => cell ?? ''), fault };
  });
  return { rows, headings };
}

function listGrid(items: JsonNode[]): Grid {
  const objects = items.filter(({ kind }) => kind === 'object');
  if (objects.length === 0) {
    const rows = items.map((item) => ({
      line: item.line,
      cells: isValue(item) ? [item.value] : item.children.map(cellOf),
    }));
    return items.every(isValue) ? { rows, layout: 'list' } : { rows };
  }
  // [{"Cut": 7}, {"Weld": 4}]
  const isNamed = ({ children }: JsonNode) =>
    children.length === 1 && timeScore(children[0].key) === 0;
  const pairs = items.every(isNamed) && items.map(({ children }) => children[0]);
  return pairs && pairs[0].key !== pairs[1]?.key ? mapGrid(pairs) : recordGrid(items);
}

function mapGrid(members: JsonNode[]): Grid {
  const rows = members.map((member) => ({
    line: member.line,
    cells: [member.key, cellOf(member)],
  }));
  return { rows, headings: ['name', 'time'] };
}

function objectGrid(object: JsonNode, context: Context): Grid {
  const nested = object.children.filter((member) => !isValue(member));
  const isFlat = nested.length === 0;
  const machines = object.children.find(
    ({ key, kind }) => kind === 'value' && MACHINES_KEY.test(key) && !(isFlat && key.length === 1),
  );
  const members = object.children.filter((member) => member !== machines);
  if (machines) {
    context.machines = checkRange(parseNumber(String(machines.value), 'Machines'), MACHINES);
    if (isFlat) context.notices.push(`${quote(machines.key)} was read as the number of machines.`);
  }
  if (isFlat) {
    const isOneJob =
      members.some(({ key, value }) => nameScore(key) > 0 && typeof value === 'string') &&
      members.some(({ key }) => timeScore(key) > 1);
    return isOneJob ? recordGrid([{ ...object, key: '', children: members }]) : mapGrid(members);
  }

  const times = nested.find(({ key }) => timeScore(key) > 1);
  const jobs =
    times ??
    nested.find(({ key }) => /^(jobs|tasks|items|data|rows)$/i.test(key)) ??
    (nested.length === 1 ? nested[0] : null);
  if (!jobs) {
    if (members.every(({ kind }) => kind === 'object')) return recordGrid(members);
    throw new InputError('The JSON holds no jobs: put them in a list under the key “jobs”.');
  }
  const names =
    times?.kind === 'list' &&
    nested.find(
      (list) =>
        list !== times && nameScore(list.key) > 1 && list.children.length === times.children.length,
    );
  const others = members.filter((member) => member !== jobs && member !== names);
  if (others.length > 0)
    context.notices.push(`Ignored in the JSON: ${someOf(others.map(({ key }) => quote(key)))}.`);
  if (names)
    return mapGrid(
      jobs.children.map((time, at) => ({ ...time, key: String(names.children[at].value) })),
    );
  return jobs.kind === 'list' ? listGrid(jobs.children) : objectGrid(jobs, context);
}

/** Null where the text is not meant as JSON. */
export function jsonGrid(text: string, context: Context): Grid | null {
  const trimmed = text.trim();
  const start = trimmed.slice(0, 2000).replace(/^(\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, '');
  if (!LOOKS_LIKE_JSON.test(start)) return null;
  let roots: JsonNode[];
  try {
    roots = parseJson(text);
  } catch (error) {
    if (BRACKETED_LIST.test(trimmed)) return null;
    throw error;
  }
  if (roots.length > 1) return listGrid(roots);
  return roots[0].kind === 'list' ? listGrid(roots[0].children) : objectGrid(roots[0], context);
}
