import type { Action, Answer, Question, Subject, ToPage } from '../src/extension/panel/protocol';
import { leadingFactor } from '../src/report/audit/verdict';
import type { View } from '../src/report/panel/model';
import type { Proposal } from '../src/report/repair/model';
import { areSame } from './dom';
import type { Host } from './host';
import { chosenFactor, isSameFactor, type Group, type Preferences, type State } from './state';

/** Holds the page's state, and asks the extension for whatever that state lacks. */
export class Store {
  state: State = { isConnected: false, preferences: {} };
  private readonly tickets: Record<Question['type'], number> = {
    view: 0,
    table: 0,
    group: 0,
    losses: 0,
  };
  /** The files have changed since the group was last evaluated. */
  private isGroupStale = false;
  /** Of the table that was last asked for. */
  private tableStamp?: string;

  constructor(
    readonly host: Host,
    private readonly onChange: (state: State) => void,
  ) {}

  receive(message: ToPage): void {
    if (message.type === 'subject') this.turnTo(message.subject);
    else if (message.type === 'started') this.reload();
    else if (message.type === 'audit') this.update({ audit: message.audit, awaitsAudit: false });
    else if (message.type === 'choose') this.prefer({ factor: message.factor, lasso: undefined });
    else if (message.type === 'cursor') this.update({ selectedRow: message.row });
    else if (message.type === 'repair') this.propose(message.proposal);
    else this.accept(message);
  }

  update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.refreshGroup();
    this.onChange(this.state);
  }

  prefer(changes: Preferences): void {
    const preferences = { ...this.state.preferences, ...changes };
    this.host.save({ uri: this.state.subject?.uri, preferences });
    this.update({ preferences });
  }

  /** An action is about the factor that the verdict is about. */
  run(action: Action): void {
    const leading = leadingFactor(this.state.audit?.findings?.audits ?? []);
    const factor = leading && { criterion: leading.criterion, loss: leading.loss };
    this.host.post({ type: 'action', action, factor });
  }

  reveal(row: number): void {
    this.host.post({ type: 'revealRow', row });
    this.update({ selectedRow: row });
  }

  askForLosses(row: number): void {
    if (this.state.view?.losses || this.state.askedLosses?.row === row) return;
    this.host.post({ type: 'losses', ticket: ++this.tickets.losses, row });
  }

  private turnTo(subject: Subject | undefined): void {
    const { saved } = this.host;
    const isRestored = !this.state.isConnected && saved !== undefined && saved.uri === subject?.uri;
    const { columns, colourBy } = this.state.preferences;
    this.tableStamp = undefined;
    this.tickets.view++;
    this.tickets.table++;
    this.tickets.group++;
    this.tickets.losses++;
    this.state = { isConnected: true, subject, preferences: {} };
    this.prefer(isRestored ? saved.preferences : { columns, colourBy });
  }

  private propose(proposal: Proposal | undefined): void {
    // The cluster that was picked out may be one that only the repair has.
    this.update(proposal ? { proposal } : { proposal, showsBefore: false, spotlight: undefined });
  }

  private reload(): void {
    this.isGroupStale = true;
    this.tickets.group++;
    this.tickets.losses++;
    this.host.post({ type: 'view', ticket: ++this.tickets.view });
    this.update({ awaitsAudit: true, awaitsView: true, askedLosses: undefined });
  }

  /** A table can be large, and most edits are to labels. */
  private refreshTable(stamp: string | undefined): void {
    if (stamp === this.tableStamp) return;
    this.tableStamp = stamp;
    const ticket = ++this.tickets.table;
    if (stamp === undefined) this.state = { ...this.state, table: undefined };
    else this.host.post({ type: 'table', ticket });
  }

  private accept(answer: Answer): void {
    const question = answer.type === 'failure' ? answer.question : answer.type;
    if (answer.ticket !== this.tickets[question]) return;
    const failure = answer.type === 'failure' ? answer.message : undefined;
    if (answer.type === 'losses') {
      this.update({ askedLosses: answer });
    } else if (answer.type === 'table') {
      this.update({ table: answer.table });
    } else if (question === 'group') {
      const evaluation = answer.type === 'group' ? answer.evaluation : undefined;
      this.update({ evaluation, groupFailure: failure, awaitsEvaluation: false });
    } else if (question === 'view') {
      const view = answer.type === 'view' ? answer.view : this.state.view;
      if (this.state.view && view && !isSameRows(this.state.view, view)) this.forgetRows();
      this.refreshTable(view?.tableStamp);
      this.update({ view, viewFailure: failure, awaitsView: false, spotlight: undefined });
    }
  }

  /** Row numbers mean nothing once the instance has other rows. */
  private forgetRows(): void {
    this.state = {
      ...this.state,
      table: undefined,
      group: undefined,
      evaluation: undefined,
      selectedRow: undefined,
      preferences: { ...this.state.preferences, lasso: undefined },
    };
  }

  /** Waits until the picture and the audit are both of the files as they now are. */
  private refreshGroup(): void {
    const { audit, awaitsAudit, awaitsView, view, viewFailure, group: last } = this.state;
    if (awaitsAudit || awaitsView || !view || viewFailure || !audit?.findings) return;
    const group = wantedGroup(this.state);
    if (!this.isGroupStale && isSameGroup(group, last)) return;

    this.isGroupStale = false;
    const ticket = ++this.tickets.group;
    const evaluation = group?.source === last?.source ? this.state.evaluation : undefined;
    const awaitsEvaluation = group !== undefined;
    this.state = { ...this.state, group, evaluation, awaitsEvaluation, groupFailure: undefined };
    const { threshold, alpha } = audit.findings;
    this.host.post(
      group ? { type: 'group', ticket, ...group, threshold, alpha } : { type: 'dropGroup' },
    );
  }
}

function wantedGroup(state: State): Group | undefined {
  const factor = chosenFactor(state);
  if (!factor) return undefined;
  const { criterion, loss, coalition } = factor;
  const { lasso } = state.preferences;
  if (lasso?.length) return { source: 'lasso', criterion, loss, rows: Int32Array.from(lasso) };
  return coalition && { source: 'coalition', criterion, loss, rows: coalition.rows };
}

function isSameGroup(a: Group | undefined, b: Group | undefined): boolean {
  if (!a || !b) return a === b;
  return a.source === b.source && isSameFactor(a, b) && areSame(a.rows, b.rows);
}

function isSameRows(a: View, b: View): boolean {
  return a.ids.text === b.ids.text && a.labels.length === b.labels.length;
}
