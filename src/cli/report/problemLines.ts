import type { Problem, Severity } from '../../formats/problem';
import { printable } from '../../report/wording/printable';
import { wrapped, type Colour, type Style } from '../terminal/style';

const COLOURS: Readonly<Record<Severity, Colour>> = {
  error: 'red',
  warning: 'yellow',
  information: 'cyan',
  hint: 'dim',
};

/** Begins with `path:line:column`, which terminals turn into a link. */
export function problemLines(problem: Problem, path: string, style: Style): string[] {
  const { location, severity, code, message } = problem;
  const place = `${printable(path)}:${location.start.line}:${location.start.column}`;
  return [
    `${place}  ${style.paint(COLOURS[severity], severity)}  ${style.paint('dim', code)}`,
    ...wrapped(printable(message), style.width - 4).map((line) => `  ${line}`),
  ];
}
