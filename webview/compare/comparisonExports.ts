import { comparisonCsv, comparisonJson } from '../../src/report/compare/comparisonFiles';
import { BYTE_ORDER_MARK } from '../../src/report/wording/csvText';
import { COST_MEASURES, FACTOR_MEASURES } from '../../src/report/compare/measures';
import type { ExportFormat } from '../../src/extension/panel/protocol';
import type { ComparisonReport } from '../../src/report/compare/model';
import { html, link } from '../dom';
import { pngOf, svgOf } from '../export/pictures';
import type { Host } from '../host';
import { currentTheme } from '../plot/theme';
import { chartOverK, contendersOf } from './charts';
import { chartSheet } from './chartSheet';

const FORMATS = ['csv', 'json', 'png', 'svg'] as const;

/** Links that save the results as they stand, or their charts over k. */
export function comparisonExports(
  host: Pick<Host, 'post'>,
  current: () => ComparisonReport | undefined,
) {
  const save = async (format: ExportFormat) => {
    const report = current();
    if (report) host.post({ type: 'save', format, bytes: await bytesOf(report, format) });
  };
  const links = FORMATS.flatMap((format, at) => {
    const name = format.toUpperCase();
    const attributes = { 'aria-label': `Export the comparison as ${name}` };
    return [at > 0 && ' · ', link(name, () => void save(format), attributes)];
  });
  return html('span', { class: 'exports note' }, 'Export ', ...links);
}

async function bytesOf(report: ComparisonReport, format: ExportFormat): Promise<Uint8Array> {
  const encoder = new TextEncoder();
  if (format === 'csv') return encoder.encode(BYTE_ORDER_MARK + comparisonCsv(report));
  if (format === 'json') return encoder.encode(comparisonJson(report));
  const contenders = contendersOf(report.rows);
  const grid = [FACTOR_MEASURES, COST_MEASURES].map((measures) =>
    measures.map((measure) => chartOverK(contenders, measure, report.ks)),
  );
  const [sheet, theme] = [chartSheet(grid, contenders), currentTheme()];
  return format === 'png' ? pngOf(sheet, theme) : encoder.encode(svgOf(sheet, theme));
}
