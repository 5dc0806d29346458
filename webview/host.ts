import {
  decode,
  type ToComparisonPage,
  type ToHost,
  type ToPage,
} from '../src/extension/panel/protocol';
import type { Preferences } from './state';

/** What outlives the page, which ends whenever the panel is hidden or the window reloads. */
export interface SavedState {
  readonly uri?: string;
  readonly preferences: Preferences;
}

export interface Host<Saved = SavedState> {
  post(message: ToHost): void;
  save(state: Saved): void;
  readonly saved?: Saved;
  /** The page is an HTML report: there is no editor to act in, and nothing to compute with. */
  readonly isReport?: boolean;
}

export function connect<Saved>(): Host<Saved> {
  const api = acquireVsCodeApi<Saved>();
  return {
    post: (message) => api.postMessage(message),
    save: (state) => void api.setState(state),
    saved: api.getState(),
  };
}

/** The extension sends each kind of page only its own messages. */
export function listen(page: { receive(message: ToPage | ToComparisonPage): void }): void {
  window.addEventListener('message', (event: MessageEvent<ToPage | ToComparisonPage>) => {
    if (event.origin === window.origin) page.receive(decode(event.data));
  });
}
