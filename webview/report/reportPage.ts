import type { Snapshot } from '../../src/report/panel/snapshot';
import { html, link } from '../dom';
import { shell } from '../shell';
import { Store } from '../store';
import { reportHost } from './reportHost';

const VERDICTS = {
  passed: 'passed',
  violated: 'violated',
  undecided: 'undecided',
  invalid: 'bad input',
};

/** The panel outside the editor, on one or more clusterings. */
export function startReport(snapshots: readonly Snapshot[]): void {
  let shown = snapshots[0];
  const host = reportHost(
    () => shown,
    (answer) => store.receive(answer),
  );
  const store: Store = new Store(host, (state) => page.show(state));
  const open = (at: number) => {
    shown = snapshots[at];
    document.title = `Fairness: ${shown.name}`;
    store.receive({ type: 'subject', subject: { uri: String(at), name: shown.name } });
    store.receive({ type: 'started' });
    store.receive({ type: 'audit', audit: shown.audit });
  };
  const name = snapshots.length > 1 ? filePicker(snapshots, open) : html('bdi', {}, shown.name);
  const about = html('span', { class: 'exports' }, 'Fair Clustering report · ', themeSwitch());
  const page = shell(store, html('header', { class: 'file' }, name, about));
  document.body.append(page.element);
  open(0);
}

function filePicker(snapshots: readonly Snapshot[], open: (at: number) => void): HTMLElement {
  const options = snapshots.map(({ name, audit }) =>
    html('option', {}, `${name}: ${VERDICTS[audit.verdict]}`),
  );
  const picker = html('select', { 'aria-label': 'Clustering' }, ...options);
  picker.addEventListener('change', () => open(picker.selectedIndex));
  return picker;
}

/** Follows the system until it is pressed. A notebook's theme is not told to a frame. */
function themeSwitch(): HTMLElement {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const element = link('', () => apply(!document.body.classList.contains('vscode-dark')));
  const apply = (isDark: boolean) => {
    document.body.className = isDark ? 'vscode-dark' : 'vscode-light';
    element.textContent = isDark ? 'Light theme' : 'Dark theme';
  };
  system.addEventListener('change', () => apply(system.matches));
  apply(system.matches);
  return element;
}
