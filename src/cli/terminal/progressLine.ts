import { printable } from '../../report/wording/printable';
import { columnsOf, isInteractive, type Screen } from './style';

const ERASE_LINE = '\r\x1b[K';
const REDRAW_MS = 250;
const LOG_MS = 5000;

/**
 * Says what is going on: one redrawn line on a terminal, a line now and then in a log.
 * Work that ends within the first interval shows nothing.
 */
export class ProgressLine {
  private text = '';
  private timer?: NodeJS.Timeout;
  private isDrawn = false;

  constructor(
    private readonly stream: Screen & { write(text: string): unknown },
    private readonly env = process.env,
  ) {}

  show(text: string): void {
    this.text = printable(text);
    const interval = isInteractive(this.stream, this.env) ? REDRAW_MS : LOG_MS;
    this.timer ??= setInterval(() => this.draw(), interval).unref();
  }

  /** Makes way for other output. */
  clear(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    if (this.isDrawn) this.stream.write(ERASE_LINE);
    this.isDrawn = false;
  }

  private draw(): void {
    const line = `${Math.floor(process.uptime())} s  ${this.text}`;
    this.isDrawn = isInteractive(this.stream, this.env);
    // A line that wraps could not be erased.
    const fitted = line.slice(0, columnsOf(this.stream) - 1);
    this.stream.write(this.isDrawn ? `${ERASE_LINE}${fitted}` : `${line}\n`);
  }
}
