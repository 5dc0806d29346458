import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_BUDGET_SECONDS } from '../../jobs/job';

/** A parser for a flag's value. `expected` completes "Expected …". */
export function numberParser(expected: string, accepts: (value: number) => boolean) {
  return (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!accepts(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

export const parseCount = numberParser(
  'a whole number of 1 or more',
  (value) => Number.isSafeInteger(value) && value >= 1,
);

export const parseFactor = numberParser(
  'a number of 1 or more',
  (value) => Number.isFinite(value) && value >= 1,
);

export function kOption(): Option {
  return new Option('--k <n>', "the number of clusters allowed, in place of the file's").argParser(
    parseCount,
  );
}

export function budgetOption(description: string): Option {
  return new Option('--budget <seconds>', description)
    .argParser(numberParser('a number of seconds, 0 or more', (value) => value >= 0))
    .default(DEFAULT_BUDGET_SECONDS);
}

export function seedOption(description: string): Option {
  return new Option('--seed <n>', description)
    .argParser(numberParser('a whole number', Number.isSafeInteger))
    .default(0);
}

export function outOption(): Option {
  return new Option(
    '--out <file>',
    'write the clustering to this file instead of printing it; NAME.csv gets a table of id and label',
  );
}

export function asksForTable(out: string | undefined): boolean {
  return /\.csv$/i.test(out ?? '');
}
