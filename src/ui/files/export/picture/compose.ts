import { INK, MUTED, SURFACE } from '../../../charts/colors';
import type { LegendLine } from './legend';
import { serialise, standalone, svgElement } from './svg';

export type Theme = 'light' | 'dark';

export interface Subject {
  title: string;
  subtitle: string;
  chart: SVGSVGElement;
  legend: LegendLine[];
}

export interface Picture {
  svg: string;
  /** In pixels. */
  width: number;
  height: number;
}

/** The app's own font is not on other computers; these are, and are no wider. */
const FONT = 'Arial, Helvetica, sans-serif';
const WIDTH = 960;
const MARGIN = 28;
const ROOM = WIDTH - 2 * MARGIN;
const TALLEST_CHART = 760;
/** Twice the width fills a full-HD slide. */
const PIXELS_PER_UNIT = 2;

function textWidth(text: string, size: number, weight = 400): number {
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.font = `${weight} ${size}px ${FONT}`;
  return context.measureText(text).width;
}

/** One line of text, made smaller if it would not fit. */
function heading(text: string, y: number, size: number, fill: string, weight = 400): Element {
  const fitting = size * Math.min(1, ROOM / textWidth(text, size, weight));
  return svgElement(
    'text',
    { x: MARGIN, y, fill, 'font-size': fitting, 'font-weight': weight },
    text,
  );
}

function drawLegend(lines: LegendLine[], top: number): { parts: Element[]; bottom: number } {
  const size = lines.length > 3 ? 13 : 16;
  const parts: Element[] = [];
  let y = top;
  for (const line of lines.filter((items) => items.length > 0)) {
    let [x, indent] = [MARGIN, MARGIN];
    y += 1.6 * size;
    for (const { label, symbol } of line) {
      const width = symbol ? 19 + textWidth(label, size) : 2.4 * size;
      if (x > indent && x + width > WIDTH - MARGIN) [x, y] = [indent, y + 1.6 * size];
      const at = { x: symbol ? x + 19 : x, y, 'font-size': size, fill: symbol ? INK : MUTED };
      if (symbol) parts.push(svgElement('g', { transform: `translate(${x} ${y - 12})` }, symbol));
      parts.push(svgElement('text', at, label));
      x += width + (symbol ? size : 0);
      if (!symbol) indent = x;
    }
  }
  return { parts, bottom: y };
}

/** The page is in the picture's theme only while its colours are read, so it is never painted so. */
function inTheme<Value>(theme: Theme, read: () => Value): Value {
  const { dataset } = document.documentElement;
  const before = dataset.theme ?? '';
  dataset.theme = theme;
  try {
    return read();
  } finally {
    dataset.theme = before;
  }
}

function draw({ title, subtitle, chart, legend }: Subject): Picture {
  const { x, y, width, height } = chart.viewBox.baseVal;
  const scale = Math.min(ROOM / width, TALLEST_CHART / height);
  const top = subtitle ? 98 : 74;
  const { parts, bottom } = drawLegend(legend, top + height * scale + 8);
  const fullHeight = Math.ceil(bottom + MARGIN - 6);

  const frame = svgElement(
    'svg',
    {},
    svgElement('rect', { width: WIDTH, height: fullHeight, fill: SURFACE }),
    heading(title, 50, 28, INK, 700),
    heading(subtitle, 78, 18, MUTED),
    ...parts,
  );
  document.body.append(frame);
  const picture = standalone(frame);
  frame.remove();

  const style = getComputedStyle(chart);
  const plot = svgElement('g', {
    transform: `translate(${MARGIN} ${top}) scale(${scale}) translate(${-x} ${-y})`,
    'font-size': parseFloat(style.fontSize),
  });
  plot.append(...[...chart.children].map((part) => standalone(part, style)));
  picture.prepend(svgElement('title', {}, title));
  picture.append(plot);

  const size = { width: WIDTH * PIXELS_PER_UNIT, height: fullHeight * PIXELS_PER_UNIT };
  const root = { ...size, viewBox: `0 0 ${WIDTH} ${fullHeight}`, 'font-family': FONT };
  for (const [name, value] of Object.entries(root)) picture.setAttribute(name, String(value));
  return { svg: serialise(picture), ...size };
}

/** A chart with its title and legend, as an SVG file that stands on its own. */
export const compose = (subject: Subject, theme: Theme) => inTheme(theme, () => draw(subject));

export const sourceOf = ({ svg }: Picture) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function toPng(picture: Picture): Promise<Blob> {
  const image = new Image();
  image.src = sourceOf(picture);
  await image.decode();
  const canvas = new OffscreenCanvas(picture.width, picture.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0);
  return canvas.convertToBlob();
}
