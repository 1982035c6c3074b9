import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { describe, expect, it } from 'vitest';
import { toCsv } from './csv';
import { toLatex } from './latex';
import { escapeLatex } from './latexText';
import { toMarkdown } from './markdown';
import { toXlsx } from './xlsx';

const table = {
  header: ['Name', 'Gap'],
  rows: [
    ['=1+1', -1 / 3],
    ['50%_done | <b>', null],
    ['007', -0.0001],
    ['Säge, fine', NaN],
  ],
  decimals: [undefined, 2],
};

describe('toCsv', () => {
  it('marks the encoding, guards formulas and leaves numbers unrounded', () => {
    expect(toCsv(table)).toBe(
      '\uFEFFName,Gap\r\n\'=1+1,-0.3333333333333333\r\n50%_done | <b>,\r\n007,-0.0001\r\n"Säge, fine",\r\n',
    );
  });

  it.each(['+1', '-1', '@SUM(A1)', '\t=1', ' =1', '=1\n+1'])(
    'guards %j, also as a heading',
    (text) => {
      expect(toCsv({ header: [text], rows: [[text]] }).split(`'${text}`)).toHaveLength(3);
    },
  );

  it('quotes text that a spreadsheet could split at a semicolon', () => {
    expect(toCsv({ header: ['a;=1+1'], rows: [] })).toBe('\uFEFF"a;=1+1"\r\n');
  });
});

describe('toXlsx', () => {
  it('writes text as text, numbers in full and no formula', async () => {
    const bytes = await toXlsx(table);
    const [{ data }] = await readXlsxFile(bytes.buffer);
    expect(data).toEqual([table.header, ...table.rows.slice(0, 3), ['Säge, fine', null]]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  });

  it('gives sheets names that Excel accepts', async () => {
    const names = ['m/n: 3?', 'Same', 'same', '', 'x'.repeat(40)];
    const bytes = await toXlsx(names.map((name) => ({ name, table })));
    const sheets = await readXlsxFile(bytes.buffer);
    expect(sheets.map(({ sheet }) => sheet)).toEqual([
      'm n  3',
      'Same',
      'same 2',
      'Sheet',
      'x'.repeat(31),
    ]);
  });
});

describe('toMarkdown', () => {
  it('escapes markup, aligns numbers right and shows no negative zero', () => {
    expect(toMarkdown(table).split('\n')).toEqual([
      '| Name               |   Gap |',
      '| ------------------ | ----: |',
      '| =1+1               | -0.33 |',
      '| 50%\\_done \\| \\<b\\> |       |',
      '| 007                |  0.00 |',
      '| Säge, fine         |       |',
      '',
    ]);
  });

  it('keeps a name with a line break in its row', () => {
    expect(toMarkdown({ header: ['a\r\nb'], rows: [] })).toBe('| a b |\n| --- |\n');
  });
});

describe('toLatex', () => {
  it('writes a booktabs table with real minus signs', () => {
    expect(toLatex(table)).toBe(String.raw`% Needs \usepackage{booktabs}
\begin{tabular}{lr}
  \toprule
  Name & Gap \\
  \midrule
  =1+1 & $-$0.33 \\
  50\%\_done \textbar{} \textless{}b\textgreater{} &  \\
  007 & 0.00 \\
  S\"{a}ge, fine &  \\
  \bottomrule
\end{tabular}
`);
  });

  it.each([
    ['#$&{}', String.raw`\#\$\&\{\}`],
    ['\\input~^', String.raw`\textbackslash{}input\textasciitilde{}\textasciicircum{}`],
    ['ω − μ √', String.raw`$\omega$ $-$ $\mu$ $\surd$`],
    ['Wₘₐₓ gap₁ SI²', String.raw`W\textsubscript{max} gap\textsubscript{1} SI\textsuperscript{2}`],
    ['[1] *', '{[}1{]} {*}'],
    ['a--b\n\nc', 'a-{}-b  c'],
    ['切', '{[}U+5207{]}'],
  ])('escapes %j', (text, escaped) => {
    expect(escapeLatex(text)).toBe(escaped);
  });
});
