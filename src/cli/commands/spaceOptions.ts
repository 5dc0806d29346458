import { InvalidArgumentError, Option, type Command } from 'commander';
import { METRICS } from '../../core/agents';
import type { SpaceKeys } from '../../core/space/dataFrame';
import { parseStep, scaleOf, STEP_FORMS, type Scale } from '../../core/space/scale';

/** The flags that beat an instance's keys of the same names. */
export function addSpaceOptions(command: Command): Command {
  return command
    .option(
      '--columns <names>',
      'the features, such as age,log1p(income),onehot(region)',
      parseColumns,
    )
    .option('--scale <steps>', `one or more of ${STEP_FORMS}, with commas between`, parseScale)
    .addOption(new Option('--metric <name>', 'how distance is measured').choices(METRICS));
}

export function spaceOf({ columns, scale, metric }: SpaceKeys): SpaceKeys | undefined {
  return (columns ?? scale ?? metric) ? { columns, scale, metric } : undefined;
}

/** Names with commas between, or, for names that hold commas, a JSON list. */
function parseColumns(text: string): string[] {
  const names = jsonList(text) ?? text.split(',').map((name) => name.trim());
  if (names.length === 0 || names.includes('')) {
    throw new InvalidArgumentError('Expected the names of one or more columns.');
  }
  return names;
}

function jsonList(text: string): string[] | undefined {
  try {
    const list: unknown = JSON.parse(text);
    return Array.isArray(list) ? list.map(String) : undefined;
  } catch {
    return undefined;
  }
}

function parseScale(text: string): Scale {
  const steps = text.split(',').map(parseStep);
  if (steps.every((step) => step !== undefined)) return scaleOf(steps);
  throw new InvalidArgumentError(`Expected ${STEP_FORMS}, or several with commas between.`);
}
