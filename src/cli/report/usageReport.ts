import { parseArgs } from 'node:util';
import { jsonUsageReport } from './jsonReport';
import { sarifUsageReport } from './sarifReport';

/** A script that asked for a format gets it even when its arguments cannot be parsed. */
export function usageReport(args: readonly string[], message: string): string {
  const options = { format: { type: 'string' } } as const;
  const { format } = parseArgs({ args: [...args], options, strict: false }).values;
  if (format === 'json') return jsonUsageReport(message);
  return format === 'sarif' ? sarifUsageReport(message) : '';
}
