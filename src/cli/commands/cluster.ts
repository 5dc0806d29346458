import { Option, type Command } from 'commander';
import { DISTANCE_LOSSES, type DistanceLoss } from '../../core/factor';
import type { SpaceKeys } from '../../core/space/dataFrame';
import { ALGORITHM_NAMES, ALGORITHMS, type Algorithm } from '../../report/cluster/model';
import { isMissingK } from '../../report/codes';
import { UsageError } from '../codes';
import { destinationUri, saveOutput } from '../files/output';
import { uriOfArgument } from '../files/paths';
import type { Runtime } from '../runtime';
import { asksForTable, budgetOption, kOption, outOption, seedOption } from './options';
import { addSpaceOptions, spaceOf } from './spaceOptions';

interface ClusterFlags extends SpaceKeys {
  readonly algorithm: Algorithm;
  readonly k?: number;
  readonly loss?: DistanceLoss | 'both';
  readonly seed: number;
  readonly budget: number;
  readonly out?: string;
}

const ALGORITHM_HELP = `
Algorithms:
  greedy-capture     Fast, and within a small factor of fair
  greedy-cohesive    Meets FJR exactly for one loss; a search that can be slow
  smallest-diameter  For points on a line: in the core under the maximum loss
  k-means            k-means++, with no fairness guarantee
  k-medoids          FasterPAM, with no fairness guarantee

Examples:
  fairclust cluster iris.instance.json --out fair.clustering.json
  fairclust cluster people.csv --k 8 --algorithm greedy-cohesive --loss maximum`;

export function clusterCommand(program: Command, runtime: Runtime): void {
  addSpaceOptions(program.command('cluster'))
    .summary('make a clustering')
    .description('Cluster an instance, and print the result as a clustering file.')
    .argument('<instance>', 'an instance file, or a data file such as a CSV')
    .addOption(
      new Option('--algorithm <name>', 'see below').choices(ALGORITHMS).default('greedy-capture'),
    )
    .addOption(kOption())
    .addOption(
      new Option(
        '--loss <loss>',
        'the loss to audit the result by, and that greedy-cohesive is fair for (its default: average)',
      ).choices([...DISTANCE_LOSSES, 'both']),
    )
    .addOption(seedOption('for k-means and k-medoids'))
    .addOption(
      budgetOption(
        'how long greedy-cohesive may search, on top of the time that greedy-capture takes',
      ),
    )
    .addOption(outOption())
    .addHelpText('after', ALGORITHM_HELP)
    .action((instance: string, flags: ClusterFlags) => cluster(instance, flags, runtime));
}

async function cluster(instance: string, flags: ClusterFlags, runtime: Runtime): Promise<void> {
  const { algorithm, k, loss, seed, budget, out } = flags;
  if (algorithm === 'greedy-cohesive' && loss === 'both') {
    throw new UsageError('greedy-cohesive is fair for one loss. Give --loss average or maximum.');
  }
  const request = {
    uri: uriOfArgument(instance),
    space: spaceOf(flags),
    algorithm,
    k,
    loss: loss === 'both' ? undefined : loss,
    seed,
    budgetSeconds: budget,
    outputUri: await destinationUri(out),
    asTable: asksForTable(out),
  };
  const name = ALGORITHM_NAMES[algorithm];
  runtime.progress.show(`Reading ${instance}`);
  const result = await runtime
    .run('cluster', request, {
      onProgress: ({ share }) => runtime.progress.show(`${name}: ${Math.floor(share * 100)}%`),
    })
    .catch((error: unknown) => {
      if (!isMissingK(error)) throw error;
      throw new UsageError(`${instance} does not say how many clusters to make. Give --k.`);
    });
  runtime.sayProblems(result.notes);
  if (out === undefined) runtime.print(result.text);
  else await saveOutput(out, result.text, result.dependencies);
  runtime.say(out === undefined ? result.message : `Wrote ${out}. ${result.message}`);
  runtime.outcome = 'passed';
}
