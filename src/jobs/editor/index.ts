import { fingerprintJob } from './fingerprintJob';
import { setKeysJob } from './setKeysJob';

export const editorJobs = { fingerprint: fingerprintJob, setKeys: setKeysJob };
