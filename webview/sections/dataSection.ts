import { entitlementText } from '../../src/report/audit/groupText';
import type { Findings } from '../../src/report/audit/model';
import type { View } from '../../src/report/panel/model';
import { counted, numberText } from '../../src/report/wording/phrases';
import { columnTitle } from '../../src/report/wording/readingText';
import { html, Region } from '../dom';
import type { State } from '../state';
import type { Store } from '../store';
import { factList } from './factList';
import { problemList } from './problemList';
import type { Section } from './section';

const MOST_NAMES = 24;

const SOURCES = {
  points: undefined,
  distances: 'from a matrix',
  edges: 'shortest paths in a graph',
  losses: 'none: losses come from a table',
};

/** How the files were read, so that a misreading can be spotted. */
export function dataSection({ host }: Store): Section {
  const body = new Region(html('div'));
  const heading = html('div', { class: 'heading' }, html('h2', {}, 'Data'));
  const element = html('section', { class: 'data' }, heading, body.element);

  const show = ({ view, audit, table }: State) => {
    element.hidden = !view || !audit?.findings;
    if (!view || !audit?.findings) return;
    const facts = factsOf(view, audit.findings);
    body.show([JSON.stringify([facts, audit.problems]), table], () => [
      factList(facts),
      !!table?.omitted &&
        html(
          'p',
          { class: 'note' },
          `The table is large, so ${counted(table.omitted, 'column')} cannot be drawn or exported here.`,
        ),
      problemList(audit, 'note', host),
    ]);
  };
  return { element, show };
}

function factsOf(view: View, findings: Findings): string[][] {
  const { reading, noiseCount, clusters } = view;
  const { n, k, threshold, joinedBy } = findings;
  const noise = noiseCount > 0 ? `, and ${numberText(noiseCount)} left out as noise` : '';
  const facts = {
    Points: `${numberText(n)}${noise}`,
    Clusters: `${numberText(clusters.length)} of k = ${numberText(k)}`,
    'May leave': `${counted(threshold, 'point')} (${entitlementText(findings)}) or more`,
    Columns: namesText(reading.columns?.map(columnTitle)),
    Ignored: namesText(reading.ignoredColumns),
    Metric: reading.metric,
    Scaling: reading.scale,
    Distances: SOURCES[reading.source],
    Labels: `matched by ${joinedBy}`,
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value]] : []));
}

function namesText(names: readonly string[] = []): string {
  const rest = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(', ') + (rest > 0 ? ` and ${numberText(rest)} more` : '');
}
