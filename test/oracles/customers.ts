import { readFileSync } from 'node:fs';
import path from 'node:path';
import sklearn from '../fixtures/spaces/sklearn.json';

// A raw table whose column `cluster` is k-means on its standardised numbers, and what else scikit-learn makes of it.

export const CUSTOMERS_CSV = readFileSync(
  path.join(__dirname, '../fixtures/spaces/customers.csv'),
  'utf8',
);
export const NUMBERS = ['age', 'annual_income', 'visits_per_month', 'return_rate'];

const [header, ...rows] = CUSTOMERS_CSV.trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const columnAt = (at) =>
  rows.map((row) => (Number.isNaN(Number(row[at])) ? row[at] : Number(row[at])));
const { cluster, ...rest } = Object.fromEntries(header.map((name, at) => [name, columnAt(at)]));

export const customers = rest;
export const customerLabels = cluster;

const labelsOf = (digits) => Array.from(digits, (digit) => (digit === '.' ? -1 : Number(digit)));

/** Keys, the distances from the first row to the next few, and k-means' labels. */
export const sklearnSpaces = sklearn.spaces.map((space) => ({
  ...space,
  labels: labelsOf(space.labels),
}));

/** By algorithm, on the standardised numbers. */
export const otherLabels = Object.fromEntries(
  Object.entries(sklearn.standardised).map(([name, digits]) => [name, labelsOf(digits)]),
);

export const silhouettes = sklearn.silhouettes.split(' ').map(Number);

export function csvOf(columns) {
  const lists = Object.values(columns);
  const lines = lists[0].map((_, row) => lists.map((values) => values[row]).join(','));
  return [Object.keys(columns).join(','), ...lines].join('\n');
}
