import { shortened } from '../../src/report/wording/phrases';
import type { ScaleLinear } from 'd3-scale';
import type { Layout } from './figure';
import { boxPath, widthOfText, type Surface } from './surface';
import type { Viewport } from './viewport';

export function paintAxes(surface: Surface, layout: Layout, { frame, x, y }: Viewport): void {
  const { left, top, right, bottom } = frame;
  const grid = { stroke: 'grid' } as const;
  if (layout.xTitle !== undefined) {
    for (const { at, text } of ticksOf(x, (right - left) / 80)) {
      surface.path(`M${at} ${top}V${bottom}`, grid);
      const half = widthOfText(text) / 2;
      if (at < half || at > right - half) continue;
      surface.text(text, at, bottom + 10, { color: 'muted', anchor: 'middle' });
    }
    const title = `${shortened(layout.xTitle, 40)} →`;
    surface.text(title, right, bottom + 26, { color: 'muted', anchor: 'end' });
  }
  if (layout.yTitle !== undefined) {
    for (const { at, text } of ticksOf(y, (bottom - top) / 60)) {
      surface.path(`M${left} ${at}H${right}`, grid);
      surface.text(text, left - 5, at, { color: 'muted', anchor: 'end' });
    }
    surface.text(`↑ ${shortened(layout.yTitle, 40)}`, 6, 10, { color: 'muted', anchor: 'start' });
  }
  const border = { left: left - 0.5, top: top - 0.5, right: right + 0.5, bottom: bottom + 0.5 };
  surface.path(boxPath(border), grid);
}

/** `at` is the middle of a pixel, so that a line there is crisp. */
export function ticksOf(scale: ScaleLinear<number, number>, wanted: number) {
  const count = Math.max(2, Math.round(wanted));
  const reach = Math.max(...scale.domain().map(Math.abs));
  const isPlain = reach >= 1e-2 && reach < 1e4;
  const hasPrefix = reach >= 1e4 && reach < 1e15;
  const format = scale.tickFormat(count, isPlain ? '~f' : hasPrefix ? '~s' : '~e');
  return scale.ticks(count).map((value) => ({
    at: Math.floor(scale(value)) + 0.5,
    text: value === 0 ? '0' : format(value),
  }));
}
