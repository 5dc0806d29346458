import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';

export interface DataSet {
  readonly name: string;
  /** The columns that are features, by their place in the file. */
  readonly features: readonly number[];
  readonly sampleSize?: number;
  readonly weights?: string;
}

export const DATA_SETS: readonly DataSet[] = [
  // Age, education-num, capital-gain, capital-loss, hours-per-week and sex.
  { name: 'Census', features: [0, 4, 10, 11, 12, 9], sampleSize: 100, weights: 'fnlwgt' },
  { name: 'Diabetes', features: [0, 1, 2, 3, 4, 5, 6, 7], sampleSize: 100 },
  { name: 'Iris', features: [1, 2, 3, 4] },
];

const SEXES: Partial<Record<string, string>> = { Male: '1', Female: '0' };

/** Writes the data set into `folder` as a standardised instance, and returns that file's path. */
export function writeInstance({ name, features }: DataSet, dataFolder: string, folder: string) {
  const points = `${name.toLowerCase()}.csv`;
  const { data } = Papa.parse<string[]>(readFileSync(path.join(dataFolder, points), 'utf8'), {
    delimiter: ',',
    skipEmptyLines: true,
    transform: (cell) => SEXES[cell.trim()] ?? cell.trim(),
  });
  writeFileSync(path.join(folder, points), Papa.unparse(data));
  const file = path.join(folder, `${name.toLowerCase()}.instance.json`);
  const columns = features.map((place) => data[0][place]);
  writeFileSync(file, JSON.stringify({ points, columns, scale: 'standard' }));
  return file;
}
