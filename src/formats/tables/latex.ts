import { escapeLatex } from './latexText';
import { printed, type Table } from './table';

/** A tabular for pdflatex. It needs the booktabs package and no other. */
export function toLatex(table: Table): string {
  const { rows, numeric } = printed(table);
  const line = (cells: string[]) => `  ${cells.map(escapeLatex).join(' & ')} \\\\`;
  const withMinusSigns = (cells: string[], row: number) =>
    cells.map((text, at) =>
      typeof table.rows[row][at] === 'number' ? text.replace(/^-/, '−') : text,
    );
  return [
    '% Needs \\usepackage{booktabs}',
    `\\begin{tabular}{${numeric.map((isNumeric) => (isNumeric ? 'r' : 'l')).join('')}}`,
    '  \\toprule',
    line(table.header),
    '  \\midrule',
    ...rows.map(withMinusSigns).map(line),
    '  \\bottomrule',
    '\\end{tabular}\n',
  ].join('\n');
}
