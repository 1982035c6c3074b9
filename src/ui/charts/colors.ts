// The first seven are from Paul Tol's "light" scheme, made for colour blindness and dark text.
const PALETTE = [
  '#77aadd',
  '#ee8866',
  '#eedd88',
  '#44bb99',
  '#ffaabb',
  '#99ddff',
  '#bbcc33',
  '#c9b8e8',
  '#d9b38c',
  '#a8e0c8',
  '#e592d0',
];

export const PALETTE_SIZE = PALETTE.length;
export const ON_PALETTE = '#141922';

export const paletteColor = (index: number): string => PALETTE[index % PALETTE.length];

export const INK = 'var(--color-ink)';
export const MUTED = 'var(--color-muted)';
export const LINE = 'var(--color-line)';
export const EDGE = 'var(--color-edge)';
export const SURFACE = 'var(--color-surface)';

export const ACCENT = 'var(--color-accent)';
export const GOOD = 'var(--color-good)';
export const BAD = 'var(--color-bad)';
