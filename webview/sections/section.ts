import type { State } from '../state';

/** A part of the page. It is shown every state, and redraws only what has changed. */
export interface Section {
  readonly element: HTMLElement;
  show(state: State): void;
}
