import { scaleLinear, scaleLog } from 'd3-scale';
import type { RepairReport, Standing } from '../../src/report/repair/model';
import { ladderCells } from '../../src/report/repair/repairTables';
import { factorName, requiredBounds, requiredFactorText } from '../../src/report/repair/repairText';
import { counted, numberText } from '../../src/report/wording/phrases';
import { html, svg, type Child } from '../dom';
import { dataTable } from '../table';

const CHART = { width: 340, height: 116, left: 14, right: 44, top: 20, bottom: 34 };

/** The rungs as a chart of factor against points moved, and as a table to choose from. */
export function ladderView(report: RepairReport, choose: (rung: number) => void): Child[] {
  const [headings, ...rows] = ladderCells(report);
  const choices = rows.map(([factor, ...cells], rung) => {
    const radio = html('input', { type: 'radio', name: 'rung', 'data-key': `rung ${rung}` });
    radio.checked = rung === report.rung;
    // While the search goes on, a rung may be gone by the time that it is chosen.
    radio.disabled = !report.ending;
    radio.addEventListener('change', () => choose(rung));
    return [html('label', {}, radio, factor), ...cells];
  });
  return [report.ladder.length > 1 && chartOf(report, choose), dataTable(headings, choices)];
}

function chartOf(report: RepairReport, choose: (rung: number) => void): Child {
  const { width, height, left, right, top, bottom } = CHART;
  const stepOf = (standing: Standing, moved: number, end: 'lower' | 'upper') => ({
    moved,
    factor: requiredBounds(report, standing)[end],
    text: requiredFactorText(report, standing),
  });
  const steps = [
    stepOf(report.before, 0, 'lower'),
    ...report.ladder.map(({ after, moved }) => stepOf(after, moved.length, 'upper')),
  ];
  const finite = steps.map(({ factor }) => factor).filter(Number.isFinite);
  const x = scaleLinear([0, steps[steps.length - 1].moved], [left, width - right]);
  const y = scaleLog([1, Math.max(...finite)], [height - bottom, top]).clamp(true);
  const floor = height - bottom;
  const marks = steps.map(({ moved, factor, text }, at) => {
    const [cx, cy, rung] = [x(moved), y(factor), at - 1];
    const title = at === 0 ? `Now: ${text}` : `${text} after moving ${counted(moved, 'point')}`;
    const isChosen = rung === report.rung;
    const kind = at === 0 ? 'now' : isChosen ? 'chosen' : 'rung';
    const mark = svg(
      'circle',
      { class: kind, cx, cy, r: isChosen ? 6 : 4.5 },
      svg('title', {}, title),
    );
    if (at > 0 && report.ending) mark.addEventListener('click', () => choose(rung));
    // The table has every figure; labels on all would collide.
    const label = at === 0 ? `${text} now` : isChosen && text;
    return svg('g', {}, mark, label && svg('text', { x: cx + 9, y: cy - 6 }, label));
  });
  const ticks = x.ticks(4).filter(Number.isInteger);
  return svg(
    'svg',
    { class: 'ladder-chart', viewBox: `0 0 ${width} ${height}`, 'aria-hidden': 'true' },
    svg('path', { class: 'axis', d: `M${left} ${floor}H${width - right}` }),
    ...ticks.map((tick) =>
      svg('text', { class: 'tick', x: x(tick), y: floor + 17 }, numberText(tick)),
    ),
    svg(
      'text',
      { class: 'tick', x: width / 2, y: height - 3 },
      `${factorName(report)}, by points moved`,
    ),
    svg('polyline', {
      points: steps.map(({ moved, factor }) => `${x(moved)},${y(factor)}`).join(' '),
    }),
    ...marks,
  );
}
