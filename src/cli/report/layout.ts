import { printable } from '../../report/wording/printable';
import { wrapped, type Style } from '../terminal/style';

/** Cells in aligned columns, of which the first row holds the headings. */
export function tableText(rows: readonly string[][], style: Style): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, at) =>
    cells.reduce((widest, row) => Math.max(widest, row.at(at)?.length ?? 0), 0),
  );
  const lines = cells.map((row, index) => {
    const line = row.map((cell, at) => cell.padEnd(widths[at])).join('  ');
    return index === 0 ? style.paint('dim', line.trimEnd()) : line.trimEnd();
  });
  return lines.map((line) => `${line}\n`).join('');
}

export function paragraphText(text: string, style: Style): string {
  return `${wrapped(printable(text), style.width).join('\n')}\n`;
}
