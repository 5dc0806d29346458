import { metro, villages } from './distanceExamples';
import { layOut } from './layOut';
import { emptyCore, roommates } from './paperExamples';
import { customers, iris, outliers } from './pointExamples';

const FOLDERS = { iris, outliers, customers, villages, metro, roommates, 'empty-core': emptyCore };

/** The text of every example file, by its path in examples/. */
export function exampleFiles(): [string, string][] {
  return Object.entries(FOLDERS).flatMap(([folder, make]) =>
    Object.entries(make()).map(([name, content]): [string, string] => [
      `${folder}/${name}`,
      typeof content === 'string' ? content : `${layOut(content)}\n`,
    ]),
  );
}
