import { COST_MEASURES, FACTOR_MEASURES } from '../../src/report/compare/measures';
import { chartOverK, contendersOf } from '../../webview/compare/charts';
import { chartSheet } from '../../webview/compare/chartSheet';
import { SvgSurface } from '../../webview/export/svgSurface';
import type { Measurement } from './measure';

/** The panel's light theme. */
const COLORS: Record<string, string> = {
  paper: '#ffffff',
  ink: '#222222',
  muted: '#666666',
  grid: '#e8e8e8',
  'cluster-0': '#0072b2',
  'cluster-1': '#db9200',
  'cluster-2': '#009e73',
  'cluster-3': '#c4659a',
};

/** A column for each data set and a row for each measure, as SVG. */
export function chartOf(measurements: readonly Measurement[]): string {
  const grid = [...FACTOR_MEASURES, ...COST_MEASURES].map((measure) =>
    measurements.map(({ name, report }) => ({
      ...chartOverK(contendersOf(report.rows), measure, report.ks),
      title: `${name}: ${measure.title}`,
    })),
  );
  const sheet = chartSheet(grid, contendersOf(measurements[0].report.rows));
  const surface = new SvgSurface({ fontFamily: 'sans-serif', colorOf: (color) => COLORS[color] });
  sheet.paint(surface);
  return surface.document(sheet.size);
}
