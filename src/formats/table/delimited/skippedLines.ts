import type { Span } from '../../text/lines';
import type { Source } from '../../text/source';
import { count, quote } from '../../wording';

const REASONS = {
  title: 'above the table as a title',
  comment: 'as a comment',
  blank: 'with only empty cells',
  header: 'that repeats the header',
  row: 'as a comment, though it may be a damaged row',
};
const LISTED_LINES = 5;

export type SkipReason = keyof typeof REASONS;

/** Every line that is left out of a table goes through here, so that none vanishes unsaid. */
export class SkippedLines {
  private readonly skipped = new Map<SkipReason, { first: Span[]; lines: number }>();

  constructor(private readonly source: Source) {}

  add(reason: SkipReason, { start, end }: Span): void {
    const entry = this.skipped.get(reason) ?? { first: [], lines: 0 };
    entry.lines++;
    if (start < (entry.first.at(LISTED_LINES - 1)?.start ?? Infinity)) {
      const spans = [...entry.first, { start, end }].sort((a, b) => a.start - b.start);
      entry.first = spans.slice(0, LISTED_LINES);
    }
    this.skipped.set(reason, entry);
  }

  report(): void {
    const { source } = this;
    for (const [reason, { first, lines }] of this.skipped) {
      const numbers = first.map((span) => source.lineOf(span)).join(', ');
      const which = `${count(lines, 'line')} (${numbers}${lines > first.length ? ', …' : ''})`;
      const why = lines > 1 ? REASONS[reason].replace('repeats', 'repeat') : REASONS[reason];
      const example = reason === 'blank' ? '' : `: ${quote(source.slice(first[0]))}`;
      const message = `Skipped ${which} ${why}${example}.`;
      source[reason === 'row' ? 'warn' : 'note']('assumed-layout', message, first[0]);
    }
  }
}
