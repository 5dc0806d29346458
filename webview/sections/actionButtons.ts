import type { Action } from '../../src/extension/panel/protocol';
import { button } from '../controls';
import { link } from '../dom';
import type { Store } from '../store';

const LABELS: Readonly<Record<Action, { text: string; hint: string }>> = {
  openFile: { text: 'Open File', hint: 'Show the clustering file in an editor' },
  openExample: { text: 'Open Example', hint: 'Try Fair Clustering on ready-made data' },
  audit: { text: 'Audit Again', hint: 'Read the files again and start a new search' },
  searchLonger: { text: 'Search Longer', hint: 'Give the search more time' },
  requireFjr: {
    text: 'Require Only FJR',
    hint: 'Set "require" in the file, so that fairclust audit passes it too',
  },
  exportReport: {
    text: 'HTML report',
    hint: 'Save this page as one file, with the table’s rows in it',
  },
  exportLabels: {
    text: 'Labels',
    hint: 'Save a table of id and label. With a repair, the old label stands beside the new',
  },
  cluster: { text: 'Cluster With…', hint: 'Write a new, fair clustering of this data' },
  tolerate: { text: 'Tolerate This Factor', hint: 'Accept it, by setting "alpha" in the file' },
  repair: {
    text: 'Repair',
    hint: 'Preview fairer clusterings that stay close to yours, and see who pays',
  },
  repairLonger: { text: 'Repair for Longer', hint: 'Search again, with more time' },
  stopRepair: { text: 'Stop', hint: 'End the search, and offer the best clustering so far' },
  applyRepair: { text: 'Apply', hint: 'Write the new labels. You can undo this' },
  discardRepair: { text: 'Discard', hint: 'Keep the clustering as it is' },
  runGreedyCapture: {
    text: 'Run GreedyCapture',
    hint: 'Write a new clustering of this data that has a fairness guarantee',
  },
};

/** The first is the primary one, unless there is no call to act. */
export function actionButtons(
  actions: readonly Action[],
  store: Store,
  isUrged = true,
): HTMLElement[] {
  if (store.host.isReport) return [];
  return actions.map((action, place) => {
    const { text, hint } = LABELS[action];
    const appearance = place === 0 && isUrged ? 'primary' : 'secondary';
    const element = button(text, appearance, () => store.run(action));
    element.title = hint;
    // The focus follows a repair from Repair to Stop to Apply.
    if (place === 0) element.dataset.key = 'next step';
    return element;
  });
}

export function actionLink(action: Action, store: Store): HTMLElement {
  const { text, hint } = LABELS[action];
  return link(text, () => store.run(action), { title: hint });
}
