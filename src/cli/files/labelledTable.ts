import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileAccess } from '../../formats/fileAccess';
import { keyFileFor } from '../../formats/fixes';
import type { Location } from '../../formats/problem';
import { startOf } from '../../report/codes';
import type { FairnessProblem } from '../../report/audit/model';
import { nodeFiles } from '../../runtime/disk/nodeFiles';

export interface LabelledTable {
  readonly uri: string;
  readonly files: FileAccess;
  /** Moves problems out of the imaginary file and into the table. */
  relocate(problems: readonly FairnessProblem[]): FairnessProblem[];
}

/** The clustering file that the user would have had to write for a table with a label column. */
export function labelledTable(tableUri: string, column: string): LabelledTable {
  const uri = `${tableUri}.clustering.json`;
  const points = path.basename(fileURLToPath(tableUri));
  const text = JSON.stringify({ points, labels: { column } });
  const { target } = keyFileFor(tableUri, 'points', column);
  const status = { bytes: text.length, version: text };
  const placeOf = ({ location, related }: FairnessProblem): Location =>
    [location, related?.at(0)?.location].find((place) => place && place.uri !== uri) ??
    startOf(tableUri);
  return {
    uri,
    files: {
      ...nodeFiles,
      status: (file) => (file === uri ? Promise.resolve(status) : nodeFiles.status(file)),
      read: (file) => (file === uri ? Promise.resolve(text) : nodeFiles.read(file)),
    },
    relocate: (problems) =>
      problems.map((problem) => ({
        ...problem,
        location: placeOf(problem),
        fix: problem.fix && { ...problem.fix, target },
        confirmation: problem.confirmation && { ...problem.confirmation, target },
        related: problem.related?.filter(({ location }) => location.uri !== uri),
      })),
  };
}
