import { Option, type Command } from 'commander';
import { DISTANCE_LOSSES } from '../../core/factor';
import type { SpaceKeys } from '../../core/space/dataFrame';
import type { AuditOptions, AuditRequest } from '../../report/audit/model';
import { uriOfArgument } from '../files/paths';
import { kOption, parseFactor } from './options';
import { addSpaceOptions, spaceOf } from './spaceOptions';

export interface ReadingFlags extends AuditOptions, SpaceKeys {
  readonly instance?: string;
  readonly labels?: string;
  readonly k?: number;
}

/** The flags that beat what a clustering file says, for every command that reads one. */
export function addReadingOptions(command: Command): Command {
  return addSpaceOptions(command)
    .option(
      '--instance <file>',
      'the instance or data file, in place of the one a clustering names',
    )
    .addOption(
      new Option(
        '--labels <column>',
        'read a table, such as a CSV file, with the labels in this column',
      ).conflicts('instance'),
    )
    .addOption(kOption())
    .addOption(
      new Option(
        '--loss <loss>',
        "judge a point by its average or its largest distance to its cluster-mates; by default the file's choice, else both",
      ).choices([...DISTANCE_LOSSES, 'both']),
    )
    .option('--alpha <factor>', "the factor tolerated; by default the file's, else 1", parseFactor)
    .option('--delta <multiple>', 'count only groups of delta × n / k or more', parseFactor);
}

export function overridesOf(flags: ReadingFlags): AuditRequest['overrides'] {
  const { k, loss, alpha, delta, require } = flags;
  const instance = flags.instance === undefined ? undefined : uriOfArgument(flags.instance);
  return { k, loss, alpha, delta, require, instance, space: spaceOf(flags) };
}
