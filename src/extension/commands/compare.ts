import * as vscode from 'vscode';
import { numberColumnsOf } from '../../core/space/frame';
import { timeLeftText } from '../../report/compare/comparisonText';
import { K_RANGE_FORMS, kRangeText, parseKRange } from '../../report/compare/kRange';
import type { CompareRequest, Setup } from '../../report/compare/model';
import { runComparison } from '../../runtime/runComparison';
import { counted } from '../../report/wording/phrases';
import { DEFAULT_PLACES } from '../../runtime/workerPool';
import { ComparisonTab } from '../panel/comparisonTab';
import { inertText } from '../ui/inertText';
import { withProgress } from '../ui/progress';
import { answered, pick } from '../ui/prompts';
import { nameOf } from '../uris';
import type { Command, CommandContext } from './command';
import { settleDoubts } from './doubts';
import { instanceTarget } from './targets';

const TITLE = 'Compare Algorithms';

/** The paper's sample size, at which exact factors take a moment. Up to it, nothing is asked. */
const SAMPLE_SIZE = 100;
const THOROUGH = { sampleSize: SAMPLE_SIZE, samples: 10 };

/** Tuned to take under 20 s on one core for k = 2..10, most of it in repairs. */
const QUICK = { sampleSize: SAMPLE_SIZE, samples: 2, runs: 1, budgetSeconds: 0.6 };

export const compare: Command = async (context, given) => {
  const target = await instanceTarget(context, given);
  const source = await settleDoubts(context, target, 'Compare', clusteringsOf(context, target));
  const planFor = (request: CompareRequest) =>
    withProgress(`Reading ${nameOf(source)}`, ({ signal }) =>
      context.jobs.run('planComparison', request, { signal }),
    );
  const clusterings = clusteringsOf(context, source);
  const request = { uri: source.toString(), clusterings };
  const { setup } = await planFor(request);
  const ks = await askForKs(setup);
  const plan = await planFor({ ...request, ks, ...(await askForSampling(setup)) });

  const tab = ComparisonTab.create(source, context);
  const notes = plan.notes.map(({ message }) => message);
  try {
    return await withProgress(`Comparing algorithms on ${setup.instance}`, (task) =>
      runComparison(context.jobs, plan, {
        lanes: DEFAULT_PLACES.background,
        priority: 'background',
        signal: AbortSignal.any([task.signal, tab.signal]),
        onProgress: (report, secondsLeft) => {
          task.report(
            report.done,
            secondsLeft === undefined ? undefined : timeLeftText(secondsLeft),
          );
          tab.show({ report, notes, isRunning: true, secondsLeft });
        },
      }),
    );
  } finally {
    tab.finish();
  }
};

/** The workspace's clusterings of the same instance, wherever they lie. */
function clusteringsOf({ linter }: CommandContext, source: vscode.Uri) {
  const instanceUri = linter.get(source)?.report?.summary?.instanceUri ?? source.toString();
  return linter.clusterings
    .filter(({ state }) => state.report?.summary?.instanceUri === instanceUri)
    .map(({ uri }) => uri.toString());
}

async function askForKs({ ks }: Setup): Promise<number[] | undefined> {
  const text = await answered(
    vscode.window.showInputBox({
      title: TITLE,
      prompt: 'Which numbers of clusters (k)? For example 2..10, or 5..25:5 for every fifth.',
      value: kRangeText(ks),
      ignoreFocusOut: true,
      validateInput: (input) => (parseKRange(input) ? undefined : `Enter ${K_RANGE_FORMS}.`),
    }),
  );
  return parseKRange(text);
}

async function askForSampling({ n, reading }: Setup): Promise<Partial<CompareRequest>> {
  if (n <= SAMPLE_SIZE) return {};
  const columns = [...(reading.ignoredColumns ?? []), ...numberColumnsOf(reading.columns ?? [])];
  const samplesOf = ({ samples }: typeof THOROUGH) => `${samples} samples of ${SAMPLE_SIZE} points`;
  const weighted = {
    label: 'Weighted samples…',
    detail: 'Thorough, drawing points in proportion to a column',
    options: THOROUGH,
  };
  const items = [
    { label: 'Quick', detail: `${samplesOf(QUICK)}, one run each: seconds`, options: QUICK },
    {
      label: 'Thorough',
      detail: `${samplesOf(THOROUGH)}, ten runs each: minutes`,
      options: THOROUGH,
    },
    ...(columns.length > 1 ? [weighted] : []),
    {
      label: `All ${counted(n, 'point')}`,
      detail: 'Ten runs; slow on thousands, where factors may stay unproven',
      options: {},
    },
  ];
  const choice = await pick(items, {
    title: TITLE,
    placeHolder: 'Select the points to compare on',
  });
  if (choice !== weighted) return choice.options;
  const named = columns.map((column) => ({ label: inertText(column), column }));
  const { column } = await pick(named, {
    title: TITLE,
    placeHolder: 'Select the column of weights',
  });
  return { ...THOROUGH, weights: column };
}
