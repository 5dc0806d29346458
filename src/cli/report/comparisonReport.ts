import { EXCEPTIONS_TEXT, hasExceptions } from '../../report/compare/comparisonText';
import { rowTitle, setupText, statisticText } from '../../report/compare/comparisonText';
import { conclusionOf } from '../../report/compare/conclusion';
import { COST_MEASURES, FACTOR_MEASURES, MEASURES } from '../../report/compare/measures';
import type { Measure } from '../../report/compare/measures';
import type { ComparisonReport } from '../../report/compare/model';
import { printable } from '../../report/wording/printable';
import { readingText } from '../../report/wording/readingText';
import type { Style } from '../terminal/style';
import { paragraphText, tableText } from './layout';

/** A table of factors and one of costs, since together they would not fit a terminal. */
export function comparisonReport(report: ComparisonReport, style: Style): string {
  const { instance, reading, rows } = report;
  const table = (title: string, measures: readonly Measure[]) => {
    const headings = ['k', 'Clustering', ...measures.map((measure) => measure.title)];
    const lines = rows.map((row, at) => [
      at > 0 && rows[at - 1].k === row.k ? '' : String(row.k),
      rowTitle(row),
      ...measures.map((measure) => statisticText(measure, row)),
    ]);
    return `${style.paint('bold', title)}\n${tableText([headings, ...lines], style)}`;
  };
  const conclusion = conclusionOf(report);
  const needsKey = rows.some((row) => MEASURES.some(({ of }) => hasExceptions(of(row))));
  const setup = `${setupText(report)} Distance: ${readingText(reading)}.`;
  return [
    `${style.paint('bold', printable(instance))}\n${paragraphText(setup, style)}`,
    table('Fairness factors, mean ± deviation (1 is fair)', FACTOR_MEASURES),
    table('Costs, mean ± deviation', COST_MEASURES),
    ...(needsKey ? [paragraphText(EXCEPTIONS_TEXT, style)] : []),
    ...(conclusion
      ? [
          paragraphText(`Conclusion: ${conclusion.headline}.`, style) +
            conclusion.lines.map((line) => paragraphText(`- ${line}`, style)).join(''),
        ]
      : []),
  ].join('\n');
}
