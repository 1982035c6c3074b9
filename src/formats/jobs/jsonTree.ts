import { InputError } from '../../model/inputError';
import { checkRoughCount, quote, type Cell } from './grid';

/** Unlike the result of JSON.parse, this keeps lines, repeated keys and the order of all keys. */
export interface JsonNode {
  line: number;
  /** Its key in the object that holds it. */
  key: string;
  kind: 'value' | 'list' | 'object';
  value: Cell;
  children: JsonNode[];
}

const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,10000}"|'[^'\n]*'|[^\s,:[\]{}"']+|[^]/y;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const DEEPEST = 50;
const NO_CHILDREN: JsonNode[] = [];

/** Parses one value, or one per line. Comments, single quotes, bare keys and trailing commas pass. */
export function parseJson(text: string): JsonNode[] {
  let at = 0;
  let line = 1;
  let token = '';

  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  }

  function advance(): void {
    for (let space; (space = take(SPACE));) {
      for (const character of space) if (character === '\n') line++;
    }
    token = take(TOKEN);
  }

  function fail(expected: string): never {
    const found = token ? quote(token) : 'the end of the text';
    throw new InputError(`Line ${line}: the JSON is broken. Expected ${expected}, found ${found}.`);
  }

  function unquoted(): string {
    if (token.length < 2) fail('a closing quotation mark');
    if (token[0] === "'" || !token.includes('\\')) return token.slice(1, -1);
    try {
      return JSON.parse(token) as string;
    } catch {
      return fail('text with valid escapes');
    }
  }

  function scalar(): Cell {
    if (/^["']/.test(token)) return unquoted();
    if (NUMBER.test(token)) return Number(token);
    if (token === 'null') return '';
    return /^(true|false|NaN|-?Infinity)$/.test(token) ? token : fail('a value');
  }

  function memberKey(): string {
    const key = /^["']/.test(token)
      ? unquoted()
      : /^[\p{L}\d_]/u.test(token)
        ? token
        : fail('a name');
    advance();
    if (token !== ':') fail('a colon');
    advance();
    return key;
  }

  function node(key: string, depth: number): JsonNode {
    if (depth > DEEPEST) throw new InputError(`Line ${line}: the JSON is nested too deeply.`);
    const kind = token === '[' ? 'list' : token === '{' ? 'object' : 'value';
    const isValue = kind === 'value';
    const result: JsonNode = {
      line,
      key,
      kind,
      value: isValue ? scalar() : '',
      children: isValue ? NO_CHILDREN : [],
    };
    advance();
    if (isValue) return result;
    const closing = kind === 'list' ? ']' : '}';
    while (token !== closing) {
      checkRoughCount(result.children.push(node(kind === 'object' ? memberKey() : '', depth + 1)));
      if (token === ',') advance();
      else if (token !== closing) fail(`a comma or ${closing}`);
    }
    advance();
    return result;
  }

  const roots: JsonNode[] = [];
  for (advance(); token;) checkRoughCount(roots.push(node('', 0)));
  return roots;
}
