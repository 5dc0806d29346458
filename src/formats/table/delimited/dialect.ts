import type { Source } from '../../text/source';
import { areDistinct, isCounting } from '../cell';
import type { TableOptions } from '../table';
import { ANY_STYLE, GROUPING_POINT, StyleEvidence, type NumberStyle } from './numberStyle';
import { isNumber, sampleRows, usualWidth, type SampleRow } from './sample';
import { Scanner } from './scanner';
import { NO_SEPARATOR, Tokenizer, WHITESPACE, type Dialect } from './tokenizer';

/** In the order in which they win a tie. */
const SEPARATORS = ['\t', ';', '|', ',', WHITESPACE];
const MOSTLY = 0.7;
const EVIDENCE_CELLS = 200_000;

/** A scanner for the file's separator and decimal mark, and the offset from which it applies. */
export function detectDialect(
  source: Source,
  options: TableOptions,
): { scanner: Scanner; start: number } {
  // Excel's own way to name the separator.
  const declared = /^"?sep=(.)"?[,;\t]*(\r\n?|\n)/i.exec(source.text);
  const start = declared?.[0].length ?? 0;
  const separator = options.separator ?? declared?.[1] ?? detectSeparator(source, start, options);
  return { scanner: scannerFor(source, dialectOf(source.text, separator), start, options), start };
}

/** With the decimal mark that the options give, or that the rows from `start` show. */
export function scannerFor(
  source: Source,
  dialect: Dialect,
  start: number,
  options: TableOptions,
): Scanner {
  const style = options.decimal
    ? { decimal: options.decimal, isGrouped: true }
    : detectStyle(new Scanner(source, dialect, ANY_STYLE), start);
  return new Scanner(source, dialect, style);
}

/** A backslash is ordinary text, unless the file's quotes are better formed with it as an escape. */
function dialectOf(text: string, separator: string): Dialect {
  const [standard, escaped] = [{ separator }, { separator, hasEscapes: true }];
  if (!text.includes('\\"')) return standard;
  const faults = quoteFaults(new Tokenizer(text, standard));
  return faults > 0 && quoteFaults(new Tokenizer(text, escaped)) < faults ? escaped : standard;
}

function quoteFaults(tokenizer: Tokenizer): number {
  let faults = 0;
  const visit = (cell: number) => (faults += tokenizer.quoteFault(cell) ? 1 : 0);
  for (let at = 0; at < tokenizer.text.length;) at = tokenizer.nextLine(tokenizer.row(at, visit));
  return faults;
}

/** How well a separator fits a file's first rows. */
interface Fit {
  readonly separator: string;
  /** The share of rows that have the usual width, and of their cells that are numbers. */
  readonly regular: number;
  readonly numeric: number;
  /** Whether its quoted cells hold tabs, which then separate nothing. */
  readonly quotesTabs: boolean;
}

function detectSeparator(source: Source, start: number, options: TableOptions): string {
  let best: Fit | undefined;
  for (const separator of SEPARATORS) {
    const fit = fitOf(separator, source, start, options);
    if (fit && (!best || fitsBetter(fit, best))) best = fit;
  }
  return best?.separator ?? NO_SEPARATOR;
}

function fitOf(
  separator: string,
  source: Source,
  start: number,
  options: TableOptions,
): Fit | undefined {
  if (separator === ',' && options.decimal === ',' && !source.text.includes('"')) return undefined;
  if (separator !== WHITESPACE && !source.text.includes(separator)) return undefined;
  const scanner = new Scanner(source, dialectOf(source.text, separator), ANY_STYLE);
  const plain = sampleRows(scanner, start);
  const sample = plain.length > 0 ? plain : sampleRows(scanner, start, () => false);
  const width = usualWidth(sample);
  const rows = sample.filter((row) => row.width === width);
  if (width < 2 || (separator === ',' && isDecimalColumn(sample))) return undefined;
  if (separator === WHITESPACE && !splitsAtSpaces(rows, sample, options)) return undefined;
  if (2 * sample.filter(cutsVector).length >= sample.length) return undefined;
  const cells = rows.flatMap((row) => row.cells);
  return {
    separator,
    regular: rows.length / sample.length,
    numeric: cells.filter(isNumber).length / cells.length,
    quotesTabs: cells.some(({ isQuoted, text }) => isQuoted && text.includes('\t')),
  };
}

function fitsBetter(later: Fit, earlier: Fit): boolean {
  // Commas and spaces cut "1,5" and "Sample 1" into more numbers, so numbers alone cannot decide.
  if (earlier.separator === '\t') {
    if (later.quotesTabs && later.regular > earlier.regular) return true;
    const isRegular = earlier.regular >= MOSTLY * later.regular;
    const isText =
      later.numeric < MOSTLY && (later.numeric === 0 || earlier.regular >= later.regular);
    if (isRegular && (earlier.numeric > 0 || isText)) return false;
  } else if (earlier.separator !== ',' && earlier.numeric > 0 && earlier.regular >= later.regular) {
    return false;
  }
  const score = ({ regular, numeric }: Fit) => regular * (1 + numeric);
  return score(later) > score(earlier);
}

/** Whether `[0.1 0.2 0.3]` has come apart, which would leave its inner numbers as features. */
function cutsVector({ cells }: SampleRow): boolean {
  const opening = cells.findIndex(({ text, isQuoted }) => !isQuoted && /\[[-+\de.]*$/.test(text));
  return opening >= 0 && cells.slice(opening + 1).some(({ text }) => /^[-+\de.]*\]/.test(text));
}

/** Spaces also stand inside names and labels, so they separate only where nothing speaks against it. */
function splitsAtSpaces(rows: SampleRow[], sample: SampleRow[], options: TableOptions): boolean {
  const body = rows.slice(rows.length >> 1);
  const holdsSeparator = body.some(({ cells }) =>
    cells.some((cell) => !cell.isQuoted && !isNumber(cell) && /[,;|]/.test(cell.text)),
  );
  if (holdsSeparator) return false;
  if (options.purpose !== 'labels') return true;
  const startsWithIds = areDistinct(rows.map(({ cells }) => cells[0].text));
  return startsWithIds && sample.slice(-body.length).every(({ width }) => width === rows[0].width);
}

/** One name above `1,5`, `2,25`, …: a single column with decimal commas, as write.csv2 has it. */
function isDecimalColumn([header, ...body]: SampleRow[]): boolean {
  const isDecimal = ({ cells, width }: SampleRow) =>
    width <= 2 &&
    cells.every(
      ({ text, isQuoted }, at) => !isQuoted && (at === 0 ? /^-?\d+$/ : /^\d+$/).test(text),
    );
  return (
    header.width === 1 &&
    header.cells[0].isQuoted &&
    body.every(isDecimal) &&
    !isCounting(body.map(({ cells }) => cells[0].text))
  );
}

function detectStyle(scanner: Scanner, start: number): NumberStyle {
  const { text, separator } = scanner;
  const evidence = new StyleEvidence();
  const isInDoubt =
    separator === ',' ? /"[-+−]?[\d.]*,\d/.test(text) : separator === ';' || text.includes(',');
  let cells = 0;
  for (let at = start; isInDoubt && at < text.length && cells < EVIDENCE_CELLS;) {
    const end = scanner.row(at, (cell) => {
      if (cells++ < EVIDENCE_CELLS) evidence.add(scanner.cell(cell).text);
    });
    at = scanner.nextLine(end);
  }
  if (separator === ';' && evidence.hasDoubtfulPoints) {
    const message =
      'Numbers such as 1.234 were read with a decimal point. If the point groups thousands, set "decimal" to "," in the instance.';
    scanner.source.warn('assumed-layout', message, { start, end: start }, GROUPING_POINT);
  }
  return evidence.style(separator);
}
