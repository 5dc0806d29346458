import { FileReader } from '../../formats/fileReader';
import { setOptionEdits } from '../../formats/write/setOptionEdits';
import type { TextEdit } from '../../formats/write/textEdit';
import type { Job } from '../job';

/** The edits that set `alpha` in a clustering file, and leave the rest as it is written. */
export const setAlphaJob: Job<
  { readonly uri: string; readonly alpha: number },
  TextEdit[]
> = async ({ uri, alpha }, { files }) => {
  const { source } = await new FileReader(files).open(uri);
  return setOptionEdits(source.text, 'alpha', alpha);
};
