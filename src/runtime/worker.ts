import { catalogue } from '../jobs/catalogue';
import { serveJobs } from './pool/serveJobs';

serveJobs(catalogue);
