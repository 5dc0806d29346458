import { fingerprintJob } from './fingerprintJob';
import { setAlphaJob } from './setAlphaJob';

export const editorJobs = { fingerprint: fingerprintJob, setAlpha: setAlphaJob };
