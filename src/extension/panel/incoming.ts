import { CRITERIA, DISTANCE_LOSSES } from '../../core/factor';
import type { FactorKey } from '../../report/panel/shownAudit';
import { ACTIONS, EXPORT_FORMATS, isRecord, type ToHost } from './protocol';

type Check = (value: unknown) => boolean;

const isIndex: Check = (value) =>
  typeof value === 'number' && Number.isInteger(value) && value >= 0;
const isAtLeastOne: Check = (value) => typeof value === 'number' && value >= 1;
const isOneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);

const FACTOR_KEY = {
  criterion: isOneOf(CRITERIA),
  loss: isOneOf([...DISTANCE_LOSSES, 'arbitrary']),
};

/** The compiler demands a check for every field of every message. */
const MESSAGES: {
  readonly [Message in ToHost as Message['type']]: Record<Exclude<keyof Message, 'type'>, Check>;
} = {
  ready: {},
  dropGroup: {},
  stop: {},
  action: {
    action: isOneOf(ACTIONS),
    factor: (value) => value === undefined || isFactorKey(value),
  },
  chooseRung: { rung: isIndex },
  limitHarm: { maxHarm: (value) => value === undefined || isAtLeastOne(value) },
  revealRow: { row: isIndex },
  revealProblem: { index: isIndex },
  remedy: { index: isIndex, title: (value) => typeof value === 'string' },
  save: { format: isOneOf(EXPORT_FORMATS), bytes: (value) => value instanceof Uint8Array },
  view: { ticket: isIndex },
  table: { ticket: isIndex },
  group: {
    ...FACTOR_KEY,
    ticket: isIndex,
    rows: (value) => value instanceof Int32Array,
    threshold: isAtLeastOne,
    alpha: isAtLeastOne,
  },
  losses: { ticket: isIndex, row: isIndex },
};

export function isToHost(message: unknown): message is ToHost {
  return Object.entries(MESSAGES).some(
    ([type, fields]) => isRecord(message) && message.type === type && hasFields(message, fields),
  );
}

export function isFactorKey(value: unknown): value is FactorKey {
  return isRecord(value) && hasFields(value, FACTOR_KEY);
}

/** The file that a page was showing when the window closed. */
export function savedUriOf(state: unknown): string | undefined {
  return isRecord(state) && typeof state.uri === 'string' ? state.uri : undefined;
}

function hasFields(record: Record<string, unknown>, fields: Record<string, Check>): boolean {
  return Object.entries(fields).every(([name, check]) => check(record[name]));
}
