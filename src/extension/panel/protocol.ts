/** Everything that passes between the panel's page and the extension. */
import type { ComparisonReport } from '../../report/compare/model';
import type {
  GroupEvaluation,
  GroupRequest,
  RowLoss,
  TableView,
  View,
} from '../../report/panel/model';
import type { FactorKey, ShownAudit } from '../../report/panel/shownAudit';
import type { Proposal } from '../../report/repair/model';

export interface Subject {
  readonly uri: string;
  readonly name: string;
}

export interface ComparisonView {
  readonly report: ComparisonReport;
  /** On how the data was read. */
  readonly notes: readonly string[];
  readonly isRunning: boolean;
  readonly secondsLeft?: number;
}

/** For a comparison's tab. Without a comparison, after a reload, the page shows what it saved. */
export interface ToComparisonPage {
  readonly uri: string;
  readonly comparison?: ComparisonView;
}

/** The page numbers its questions. An answer repeats the ticket, so a late one can be told. */
export type Question = { readonly ticket: number } & (
  | { readonly type: 'view' }
  | { readonly type: 'table' }
  | ({ readonly type: 'group' } & Omit<GroupRequest, 'uri'>)
  | { readonly type: 'losses'; readonly row: number }
);

export type Answer = { readonly ticket: number } & (
  | { readonly type: 'view'; readonly view: View }
  | { readonly type: 'table'; readonly table: TableView }
  | { readonly type: 'group'; readonly evaluation?: GroupEvaluation }
  | { readonly type: 'losses'; readonly row: number; readonly losses: readonly RowLoss[] }
  | { readonly type: 'failure'; readonly question: Question['type']; readonly message: string }
);

export type ToPage =
  | { readonly type: 'subject'; readonly subject?: Subject }
  /** The files may have changed, and an audit of them has begun. */
  | { readonly type: 'started' }
  | { readonly type: 'audit'; readonly audit: ShownAudit }
  | { readonly type: 'choose'; readonly factor: FactorKey }
  | { readonly type: 'cursor'; readonly row?: number }
  | { readonly type: 'repair'; readonly proposal?: Proposal }
  | Answer;

/** Each but the first four is the command of that name, run on the clustering that is shown. */
export const ACTIONS = [
  'openFile',
  'requireFjr',
  'stopRepair',
  'discardRepair',
  'openExample',
  'audit',
  'searchLonger',
  'runGreedyCapture',
  'cluster',
  'tolerate',
  'exportReport',
  'exportLabels',
  'repair',
  'repairLonger',
  'applyRepair',
] as const;
export type Action = (typeof ACTIONS)[number];

export const EXPORT_FORMATS = ['png', 'svg', 'csv', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type ToHost =
  | { readonly type: 'ready' }
  | { readonly type: 'action'; readonly action: Action; readonly factor?: FactorKey }
  /** The last group that was asked about is no longer wanted. */
  | { readonly type: 'dropGroup' }
  | { readonly type: 'revealRow'; readonly row: number }
  | { readonly type: 'revealProblem'; readonly index: number }
  | { readonly type: 'remedy'; readonly index: number; readonly title: string }
  | { readonly type: 'chooseRung'; readonly rung: number }
  /** Repairs again. */
  | { readonly type: 'limitHarm'; readonly maxHarm?: number }
  | { readonly type: 'save'; readonly format: ExportFormat; readonly bytes: Uint8Array }
  /** From a comparison's tab. */
  | { readonly type: 'stop' }
  | Question;

/** The editor sends all but typed arrays as JSON, which would turn an infinite factor into null. */
export function encode<Message>(message: Message): Message {
  return replace(message, (value) => (value === Infinity ? { isInfinity: true } : value));
}

export function decode<Message>(message: Message): Message {
  return replace(message, (value) => (isRecord(value) && value.isInfinity ? Infinity : value));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function replace<T>(root: T, replacer: (value: unknown) => unknown): T;
function replace(root: unknown, replacer: (value: unknown) => unknown): unknown {
  const value = replacer(root);
  if (value !== root || !isRecord(value) || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => replace(item, replacer));
  const entries = Object.entries(value).map(
    ([key, item]) => [key, replace(item, replacer)] as const,
  );
  return Object.fromEntries(entries);
}
