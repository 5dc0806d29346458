import * as vscode from 'vscode';
import type { Metric } from '../../core/agents';
import type { SpaceChoice, Survey, SurveyRequest } from '../../report/space/model';
import { listed, percentText } from '../../report/wording/phrases';
import { MOST_COLUMNS } from '../../report/wording/readingText';
import { inertText } from '../ui/inertText';
import { withProgress } from '../ui/progress';
import { pick } from '../ui/prompts';
import { nameOf } from '../uris';
import type { CommandContext } from './command';

const METRIC_MEANINGS: Readonly<Record<Metric, string>> = {
  euclidean: 'The straight line, as in k-means',
  manhattan: 'The sum of the differences',
  chebyshev: 'The largest difference',
  cosine: 'The angle between two rows',
  haversine: 'Along the globe',
};

export function survey(
  { jobs }: CommandContext,
  data: vscode.Uri,
  known: Omit<SurveyRequest, 'uri'> = {},
): Promise<Survey> {
  return withProgress(`Reading ${nameOf(data)}`, ({ signal }) =>
    jobs.run('survey', { uri: data.toString(), ...known }, { signal, priority: 'interactive' }),
  );
}

export function fitText(fit?: number): string | undefined {
  return fit === undefined ? undefined : `${percentText(fit)} of points nearest their own cluster`;
}

export function spaceItem(space: SpaceChoice) {
  const { phrase, fit, columns } = space;
  return {
    label: inertText(phrase[0].toUpperCase() + phrase.slice(1)),
    description: fitText(fit),
    detail: inertText(listed(columns, MOST_COLUMNS)),
    space,
  };
}

/** Whoever passes over the best fit has seen the evidence, and need not be warned of it. */
export function confirmedFor(space: SpaceChoice, { spaces }: Survey): string[] | undefined {
  return space !== spaces[0] && space.fit !== undefined ? ['other-space'] : undefined;
}

/** Asks for the scaling, and then the metric. The best fit comes first in each. */
export async function pickSpaceAndMetric({ spaces }: Survey, title: string) {
  const asking = (placeHolder: string) => ({ title, placeHolder });
  const { space } = await pick(spaces.map(spaceItem), asking('How are the columns scaled?'));
  const metrics = space.metrics.map(({ metric, fit }) => ({
    label: metric,
    description: fitText(fit),
    detail: METRIC_MEANINGS[metric],
  }));
  return { space, metric: (await pick(metrics, asking('How is distance measured?'))).label };
}
