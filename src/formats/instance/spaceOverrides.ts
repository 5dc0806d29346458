import { parseJson, type Json } from '../json/value';
import type { Location } from '../problem';
import { FILE_START, Source } from '../text/source';
import type { FileReader } from '../fileReader';
import type { SpaceKeys } from '../../core/space/dataFrame';

/** Keys that stand in no file, so their problems are put at the start of the one that they beat. */
class OverrideSource extends Source {
  override locate(): Location {
    return super.locate(FILE_START);
  }
}

/** Keys that beat those of the file `uri`, as the JSON that its own are read from. */
export function overridesIn(
  uri: string,
  { notes }: FileReader,
  space?: SpaceKeys,
): Json | undefined {
  return space && parseJson(new OverrideSource(uri, JSON.stringify(space), notes));
}
