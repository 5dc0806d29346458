import { shortened } from '../../src/report/wording/phrases';
import type { Figure } from '../plot/figure';
import { paintFigure } from '../plot/paintFigure';
import { boxPath, widthOfText, type Surface } from '../plot/surface';
import { viewportOf, type Camera, type Size } from '../plot/viewport';

/** The plot as the user has framed it, with its legend and caption, to stand on its own. */
export interface Sheet {
  readonly size: Size;
  paint(surface: Surface): void;
}

const MARGIN = 8;
const LINE = 18;
const SWATCH = 16;

export function sheetOf(figure: Figure, plot: Size, camera: Camera): Sheet {
  const width = plot.width + MARGIN;
  const room = plot.width - MARGIN;
  const names = figure.legend.map(({ name, size }) => `${shortened(name, 30)} (${size})`);
  const legend = flow(names, room, SWATCH + MARGIN);
  const caption = flow(figure.caption.split(' '), room, 3);
  const height = plot.height + LINE * (legend.length + caption.length) + MARGIN;
  const middleOfLine = (line: number) => plot.height + LINE * (line + 0.6);

  const paint = (surface: Surface) => {
    surface.path(boxPath({ left: 0, top: 0, right: width, bottom: height }), { fill: 'paper' });
    paintFigure(surface, figure, viewportOf(figure.layout, plot, camera), plot);
    legend.forEach((items, line) => {
      for (const { index, offset } of items) {
        const [x, y] = [MARGIN + offset, middleOfLine(line)];
        const places = Float32Array.of(x + 5, y);
        surface.markers([{ marker: figure.legend[index].marker, places }], 4);
        surface.text(names[index], x + SWATCH, y, { color: 'ink', anchor: 'start' });
      }
    });
    caption.forEach((items, line) => {
      const text = items.map((item) => item.text).join(' ');
      const y = middleOfLine(legend.length + line);
      surface.text(text, MARGIN, y, { color: 'muted', anchor: 'start' });
    });
  };
  return { size: { width, height }, paint };
}

/** Breaks texts into lines of the given width, with `gap` added to each. */
function flow(texts: readonly string[], width: number, gap: number) {
  const lines: { text: string; index: number; offset: number }[][] = [];
  let offset = Infinity;
  texts.forEach((text, index) => {
    const needed = widthOfText(text) + gap;
    if (offset + needed > width) {
      lines.push([]);
      offset = 0;
    }
    lines[lines.length - 1].push({ text, index, offset });
    offset += needed;
  });
  return lines;
}
