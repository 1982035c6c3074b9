const pairs = (characters: string, commands: string): [string, string][] =>
  commands.split(' ').map((command, at) => [[...characters][at], command]);

const MATH = [
  ...pairs(
    'αβγδεζηθικλμνξ',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi',
  ),
  ...pairs('πρςστυφχψωµ', 'pi rho varsigma sigma tau upsilon varphi chi psi omega mu'),
  ...pairs('ΓΔΘΛΞΠΣΥΦΨΩ∑', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega Sigma'),
  ...pairs('√×·±≤≥≠≈∞→←', 'surd times cdot pm leq geq neq approx infty rightarrow leftarrow'),
];

const REPLACEMENTS = new Map<string, string>([
  ...[...'#$%&_{}'].map((special): [string, string] => [special, `\\${special}`]),
  ...MATH.map(([symbol, command]): [string, string] => [symbol, `$\\${command}$`]),
  ...pairs(
    '\\~^<>|',
    'textbackslash textasciitilde textasciicircum textless textgreater textbar',
  ).map(([special, command]): [string, string] => [special, `\\${command}{}`]),
  // After a line break or a rule, LaTeX would take [ or * for the start of an option.
  ...pairs('[]*−"`', '{[} {]} {*} $-$ \\texttt{\\char34} \\textasciigrave{}'),
]);

/** What pdflatex sets as it stands, with no package and its default font encoding. */
const PLAIN = /[ -~ßæÆœŒøØłŁı¡¿§¶©®°£€–—‘’“”…]/;
const ACCENTS = new Map(
  pairs(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
  ),
);
const SUBSCRIPTS = '₀-₎ₐ-ₓₕ-ₜᵢ-ᵥⱼ';
const SUPERSCRIPTS = '⁰ⁱ⁴-ⁿ¹²³';
const PIECE = new RegExp(`([${SUBSCRIPTS}]+)|([${SUPERSCRIPTS}]+)|(-(?=-))|[^]`, 'gu');

function escapeCharacter(character: string): string {
  const replacement = REPLACEMENTS.get(character);
  if (replacement) return replacement;
  if (PLAIN.test(character)) return character;
  if (/\s/.test(character)) return ' ';
  const [letter, mark, ...more] = character.normalize('NFD');
  if (/[a-z]/i.test(letter) && ACCENTS.has(mark) && more.length === 0) {
    return `\\${ACCENTS.get(mark)}{${letter === 'i' ? '\\i' : letter}}`;
  }
  // Any other character would stop pdflatex, so its code point stands in.
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}{]}`;
}

export function escapeLatex(text: string): string {
  return text
    .normalize('NFC')
    .replace(PIECE, (piece, low?: string, high?: string, dash?: string) => {
      if (low) return `\\textsubscript{${escapeLatex(low.normalize('NFKC'))}}`;
      if (high) return `\\textsuperscript{${escapeLatex(high.normalize('NFKC'))}}`;
      return dash ? '-{}' : escapeCharacter(piece);
    });
}
