import { html, link } from '../dom';
import { pngOf, svgOf } from '../export/pictures';
import { sheetOf } from '../export/sheet';
import type { Host } from '../host';
import type { ScatterPlot } from '../plot/scatterPlot';
import { currentTheme } from '../plot/theme';

/** Saves what a plot shows at the time. */
export function pictureLinks(plot: ScatterPlot, host: Host): HTMLElement {
  const save = async (format: 'png' | 'svg') => {
    if (!plot.figure) return;
    const sheet = sheetOf(plot.figure, plot.size, plot.panZoom.camera);
    const theme = currentTheme();
    const bytes =
      format === 'png' ? await pngOf(sheet, theme) : new TextEncoder().encode(svgOf(sheet, theme));
    host.post({ type: 'save', format, bytes });
  };
  return html(
    'span',
    { class: 'exports' },
    'Export ',
    link('PNG', () => void save('png'), { 'aria-label': 'Export the plot as PNG' }),
    ' · ',
    link('SVG', () => void save('svg'), { 'aria-label': 'Export the plot as SVG' }),
  );
}
