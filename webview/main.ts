import { connect, listen } from './host';
import { shell } from './shell';
import { Store } from './store';
import './styles/index.css';

const store: Store = new Store(connect(), (state) => page.show(state));
const page = shell(store);
page.show(store.state);
document.body.append(page.element);
listen((message) => store.receive(message));
store.host.post({ type: 'ready' });
