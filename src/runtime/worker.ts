import { workerData } from 'node:worker_threads';
import { catalogue } from '../jobs/catalogue';
import type { HelperSetup } from './crew/protocol';
import { serveOrders } from './crew/serveOrders';
import { serveJobs } from './pool/serveJobs';

// One script serves both the pool's threads and their helpers.
const setup = workerData as HelperSetup | undefined;
if (setup?.role === 'helper') serveOrders(setup);
else serveJobs(catalogue, __filename);
