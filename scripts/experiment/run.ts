// The paper's experiment: `npm run experiment -- FOLDER`, where the folder holds census.csv,
// diabetes.csv and iris.csv. Results are kept in out/experiment; delete one to measure it anew.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { jsonText } from '../../src/report/wording/jsonText';
import { chartOf } from './chart';
import { DATA_SETS, type DataSet } from './dataSets';
import { figuresOf } from './figures';
import { measure, type Measurement } from './measure';

const RESULTS = 'out/experiment';
const CHART = 'docs/experiment.svg';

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
  writeFileSync(CHART, chartOf(measurements));
  for (const measurement of measurements) console.log(measurement.name, figuresOf(measurement));
}

void main(process.argv.at(2));
