import { shortened } from '../../src/report/wording/phrases';
import type { Sheet } from '../export/sheet';
import { boxPath, type Surface } from '../plot/surface';
import type { Chart, Contender } from './charts';
import { paintChart } from './paintChart';

const CELL = { width: 280, height: 190 };
const GAP = 14;
const LINE = 20;
const LEGEND_PITCH = 170;

/** Rows of charts under one legend, to stand on their own. */
export function chartSheet(grid: readonly Chart[][], contenders: readonly Contender[]): Sheet {
  const width = GAP + Math.max(...grid.map((row) => row.length)) * (CELL.width + GAP);
  const perLine = Math.floor((width - GAP) / LEGEND_PITCH);
  const legendBottom = GAP + LINE * Math.ceil(contenders.length / perLine);
  const height = legendBottom + grid.length * (CELL.height + GAP);

  const paint = (surface: Surface) => {
    surface.path(boxPath({ left: 0, top: 0, right: width, bottom: height }), { fill: 'paper' });
    contenders.forEach(({ title, marker }, at) => {
      const [x, y] = [GAP + (at % perLine) * LEGEND_PITCH, GAP + Math.floor(at / perLine) * LINE];
      surface.markers([{ marker, places: Float32Array.of(x + 5, y) }], 4);
      surface.text(shortened(title, 24), x + 16, y, { color: 'ink', anchor: 'start' });
    });
    grid.forEach((charts, row) => {
      charts.forEach((chart, column) => {
        const left = GAP + column * (CELL.width + GAP);
        const top = legendBottom + row * (CELL.height + GAP);
        paintChart(surface, chart, {
          left,
          top,
          right: left + CELL.width,
          bottom: top + CELL.height,
        });
      });
    });
  };
  return { size: { width, height }, paint };
}
