import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '../../formats/problem';
import { JobCancelledError } from '../../runtime/workerPool';
import type { Services } from '../services';
import { LatestOnly } from './latestOnly';
import type { Answer, Question } from './protocol';

/** Each keystroke asks for a new view. Only one that stands this long is worth reading the files. */
const SETTLE_MS = 100;

/** Answers the page's questions about a clustering with jobs. A question ends the last of its kind. */
export class Answerer {
  private readonly open = new Map<Question['type'], AbortController>();
  private readonly hovers = new LatestOnly();

  constructor(
    private readonly uri: string,
    private readonly services: Services,
    private readonly post: (answer: Answer) => void,
  ) {}

  async answer(question: Question): Promise<void> {
    const { type, ticket } = question;
    const controller = new AbortController();
    const { signal } = controller;
    const isRepeat = this.open.has(type);
    this.drop(type);
    this.open.set(type, controller);
    try {
      if (isRepeat && type === 'view') await delay(SETTLE_MS, undefined, { signal });
      const answer = await this.compute(question, signal);
      if (answer && !signal.aborted) this.post(answer);
    } catch (error) {
      if (signal.aborted || error instanceof JobCancelledError) return;
      if (!(error instanceof InputError)) this.services.log.error('The panel failed:', error);
      const message = error instanceof Error ? error.message : String(error);
      this.post({ type: 'failure', ticket, question: type, message });
    }
  }

  drop(type: Question['type']): void {
    this.open.get(type)?.abort();
  }

  dispose(): void {
    for (const controller of this.open.values()) controller.abort();
  }

  private async compute(question: Question, signal: AbortSignal): Promise<Answer | undefined> {
    const { uri } = this;
    const { jobs } = this.services;
    const { ticket } = question;
    const priority = 'interactive';
    switch (question.type) {
      case 'view': {
        const view = await jobs.run('view', { uri }, { priority, signal });
        return { type: 'view', ticket, view };
      }
      case 'table': {
        const table = await jobs.run('table', { uri }, { priority, signal });
        return { type: 'table', ticket, table };
      }
      case 'group': {
        const options = { priority, signal } as const;
        const evaluation = await jobs.run('evaluateGroup', { ...question, uri }, options);
        return { type: 'group', ticket, evaluation };
      }
      case 'losses': {
        const { row } = question;
        const losses = await this.hovers.run(() =>
          jobs.run('rowLosses', { uri, row }, { priority }),
        );
        return losses && { type: 'losses', ticket, row, losses };
      }
    }
  }
}
