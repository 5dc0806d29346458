import { parseArgs } from 'node:util';
import type { Problem } from '../../formats/problem';
import { jsonErrorReport, jsonUsageReport } from './jsonReport';
import { sarifUsageReport } from './sarifReport';

/** A script that asked for a format gets it even when its arguments cannot be parsed. */
export function usageReport(args: readonly string[], message: string): string {
  const format = formatIn(args);
  if (format === 'json') return jsonUsageReport(message);
  return format === 'sarif' ? sarifUsageReport(message) : '';
}

/** The same when bad input ends a command. */
export function inputErrorReport(args: readonly string[], problems: readonly Problem[]): string {
  return formatIn(args) === 'json' ? jsonErrorReport(problems) : '';
}

function formatIn(args: readonly string[]): unknown {
  const options = { format: { type: 'string' } } as const;
  return parseArgs({ args: [...args], options, strict: false }).values.format;
}
