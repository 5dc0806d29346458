import { setAlphaJob } from './setAlphaJob';

export const editorJobs = { setAlpha: setAlphaJob };
