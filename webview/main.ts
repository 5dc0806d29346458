import { unpackSnapshots } from '../src/report/panel/snapshot';
import { ComparisonPage, type SavedComparison } from './compare/comparisonPage';
import { connect, listen, type Host, type SavedState } from './host';
import { startReport } from './report/reportPage';
import { shell } from './shell';
import { Store } from './store';
import './styles/index.css';

function startPanel(host: Host): void {
  const store: Store = new Store(host, (state) => page.show(state));
  const page = shell(store);
  page.show(store.state);
  document.body.append(page.element);
  listen(store);
  host.post({ type: 'ready' });
}

function startComparison(host: Host<SavedComparison>): void {
  const page = new ComparisonPage(host);
  document.body.append(page.element);
  listen(page);
  host.post({ type: 'ready' });
}

const snapshots = document.getElementById('snapshots');
if (snapshots) startReport(unpackSnapshots(snapshots.textContent));
else if (document.querySelector('script[data-page="comparison"]')) startComparison(connect());
else startPanel(connect<SavedState>());
