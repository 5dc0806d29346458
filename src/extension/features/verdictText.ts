import { statusText, type StatusText } from '../../report/audit/statusText';
import type { AuditState } from '../services';

const SPINNER = 'loading~spin';

/** Codicons. */
const ICONS: Readonly<Record<StatusText['tone'], string>> = {
  passed: 'pass',
  slight: 'info',
  warning: 'warning',
  severe: 'warning',
  information: 'info',
  undecided: 'question',
  searching: SPINNER,
  doubt: 'report',
  error: 'error',
};

export function verdictText({ running, report }: AuditState): StatusText & { icon: string } {
  const text = statusText(report, running);
  return { ...text, icon: running ? SPINNER : ICONS[text.tone] };
}
