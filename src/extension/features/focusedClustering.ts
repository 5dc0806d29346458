import type { LintedFile } from '../linter/lintedFile';
import type { Linter } from '../linter/linter';
import { focusedUris } from '../ui/tabs';

/** The clustering that the user is looking at. */
export function focusedClustering(linter: Linter): LintedFile | undefined {
  const uri = focusedUris().find((one) => linter.get(one));
  return uri && linter.fileAt(uri);
}
