import { html, onClick } from '../dom';
import type { LegendEntry } from '../plot/figure';
import { swatch } from '../plot/swatch';

/** A cluster's entry is a toggle that picks the cluster out. */
export function legendItems(
  entries: readonly LegendEntry[],
  spotlight: number | undefined,
  onSpotlight: (cluster: number | undefined) => void,
): HTMLElement[] {
  return entries.map(({ marker, name, size, cluster }) => {
    const content = [
      swatch(marker),
      html('bdi', { class: 'legend-name' }, name),
      html('span', { class: 'aside' }, `(${size})`),
    ];
    if (cluster === undefined) return html('li', {}, html('span', {}, ...content));
    const isLit = cluster === spotlight;
    const title = `Pick out ${name}`;
    const attributes = { 'aria-pressed': String(isLit), 'data-key': cluster, title };
    const toggle = html('button', attributes, ...content);
    return html(
      'li',
      {},
      onClick(toggle, () => onSpotlight(isLit ? undefined : cluster)),
    );
  });
}
