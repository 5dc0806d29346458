import { describeData, type DataDescription } from '../formats/describeData';
import type { Job } from './job';

/** The columns of a data file, for choosing features, ids and labels among them. */
export const describeDataJob: Job<{ readonly uri: string }, DataDescription> = (
  { uri },
  { files },
) => describeData(uri, files);
