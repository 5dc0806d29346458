import { decode, type ToHost, type ToPage } from '../src/extension/panel/protocol';
import type { Preferences } from './state';

/** What outlives the page, which ends whenever the panel is hidden or the window reloads. */
export interface SavedState {
  readonly uri?: string;
  readonly preferences: Preferences;
}

export interface Host {
  post(message: ToHost): void;
  save(state: SavedState): void;
  readonly saved?: SavedState;
}

export function connect(): Host {
  const api = acquireVsCodeApi<SavedState>();
  return {
    post: (message) => api.postMessage(message),
    save: (state) => void api.setState(state),
    saved: api.getState(),
  };
}

export function listen(receive: (message: ToPage) => void): void {
  window.addEventListener('message', (event: MessageEvent<ToPage>) => {
    if (event.origin === window.origin) receive(decode(event.data));
  });
}
