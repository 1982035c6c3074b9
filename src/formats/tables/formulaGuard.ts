// Text that already starts with apostrophes is guarded too, so that the guard can be undone.
const FORMULA_LIKE = /^(['\s]*[=+\-@＝＋－＠]|'*[\t\r])/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export const guardFormula = (text: string): string => (FORMULA_LIKE.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && FORMULA_LIKE.test(text) ? text.slice(1) : text;
