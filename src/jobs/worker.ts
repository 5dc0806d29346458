import { catalogue } from './catalogue';
import { serveJobs } from './pool/serveJobs';

serveJobs(catalogue);
