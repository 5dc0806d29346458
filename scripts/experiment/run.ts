// The paper's experiment: `npm run experiment -- FOLDER`, where the folder holds census.csv,
// diabetes.csv and iris.csv. Results are kept in out/experiment; delete one to measure it anew.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { jsonText } from '../../src/jobs/wording/jsonText';
import { DATA_SETS, type DataSet } from './dataSets';
import { measure, type Measurement } from './measure';

const RESULTS = 'out/experiment';

async function measurementOf(dataSet: DataSet, dataFolder: string): Promise<Measurement> {
  const file = path.join(RESULTS, `${dataSet.name.toLowerCase()}.json`);
  if (!existsSync(file)) writeFileSync(file, jsonText(await measure(dataSet, dataFolder)));
  return JSON.parse(readFileSync(file, 'utf8'), (_, v) => (v === 'Infinity' ? Infinity : v));
}

async function main(dataFolder: string | undefined) {
  if (dataFolder === undefined) throw new Error('Usage: npm run experiment -- FOLDER');
  mkdirSync(RESULTS, { recursive: true });
  const measurements: Measurement[] = [];
  for (const dataSet of DATA_SETS) measurements.push(await measurementOf(dataSet, dataFolder));
}

void main(process.argv.at(2));
