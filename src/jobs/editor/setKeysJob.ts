import { FileReader } from '../../formats/fileReader';
import type { Keys } from '../../formats/problem';
import { setKeysEdits } from '../../formats/write/setKeysEdits';
import type { TextEdit } from '../../formats/write/textEdit';
import type { Job } from '../job';

/** The edits that set keys in an instance or clustering file, and leave the rest as it is written. */
export const setKeysJob: Job<
  { readonly uri: string; readonly keys: Keys; readonly within?: string },
  TextEdit[]
> = async ({ uri, keys, within }, { files }) => {
  const { source } = await new FileReader(files).open(uri);
  return setKeysEdits(source.text, keys, within);
};
