import type { Answer, Question, ToHost } from '../../src/extension/panel/protocol';
import type { Snapshot } from '../../src/report/panel/snapshot';
import { html } from '../dom';
import type { Host } from '../host';
import { isSameFactor } from '../state';

/** Stands in for the extension, with the answers that the report holds. */
export function reportHost(shown: () => Snapshot, reply: (answer: Answer) => void): Host {
  const post = (message: ToHost) => {
    if (message.type === 'save') download(shown().name, message);
    // Later, as the editor would: the store is in the middle of asking.
    else if ('ticket' in message) queueMicrotask(() => reply(answerTo(message, shown())));
  };
  return { post, save: () => undefined, isReport: true };
}

function answerTo(question: Question, { view, table, evaluations = [] }: Snapshot): Answer {
  const { type, ticket } = question;
  if (type === 'view' && view) return { type, ticket, view };
  if (type === 'table' && table) return { type, ticket, table };
  if (type === 'losses') return { type, ticket, row: question.row, losses: [] };
  if (type === 'group') {
    return { type, ticket, evaluation: evaluations.find((one) => isSameFactor(one, question)) };
  }
  return { type: 'failure', ticket, question: type, message: 'The report has no picture of this.' };
}

function download(name: string, { format, bytes }: ToHost & { type: 'save' }): void {
  const stem = name.replace(/^.*[\\/]|(\.clustering)?\.\w+$/g, '');
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  html('a', { href, download: `${stem}${format === 'csv' ? '.coalition' : ''}.${format}` }).click();
  URL.revokeObjectURL(href);
}
