import { fingerprintJob } from './fingerprintJob';
import { relinkJob } from './relinkJob';
import { setKeysJob } from './setKeysJob';

export const editorJobs = { fingerprint: fingerprintJob, relink: relinkJob, setKeys: setKeysJob };
