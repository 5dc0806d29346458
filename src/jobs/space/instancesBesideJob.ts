import { InputError } from '../../formats/problem';
import type { InstanceBeside } from '../../report/space/model';
import { readingText } from '../../report/wording/readingText';
import type { Job } from '../job';
import { loadCachedParts } from '../load';

/** Each is read in full, and a folder of results may hold hundreds. */
const MOST_READ = 20;

/** The files in a data file's folder that say how it is read: instances, and self-contained clusterings. */
export const instancesBesideJob: Job<{ readonly uri: string }, InstanceBeside[]> = async (
  { uri },
  { files },
) => {
  const siblings = (await files.siblings(uri).catch(() => [])).toSorted();
  const named = [/\.instance\.json$/i, /\.clustering\.json$/i].flatMap((suffix) =>
    siblings.filter((file) => suffix.test(file)),
  );
  const found: InstanceBeside[] = [];
  for (const file of named.slice(0, MOST_READ)) {
    try {
      const { instance, dataUri } = await loadCachedParts(file, files);
      const isAbout =
        instance.uri === file && decodeURIComponent(dataUri) === decodeURIComponent(uri);
      if (isAbout) found.push({ uri: file, reading: readingText(instance.reading) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return found;
};
