import type { Clustering } from '../../formats/model';
import type { Location, Problem } from '../../formats/problem';
import { counted, shortened } from '../wording/phrases';

/** The Problems view unfolds related locations, so a long list would hide other problems. */
const MOST_RELATED = 5;

/** Locating every member of a large coalition would slow each progress report. */
const MOST_LOCATED = 200;

/** The widest gap between neighbouring entries of a list: a comma and a space. */
const SEPARATOR_WIDTH = 2;

/** Where a coalition is shown: always in the clustering file, with links to members' labels. */
export function violationPlaces(
  rows: readonly number[],
  clustering: Clustering,
): Pick<Problem, 'location' | 'related'> {
  const here = rows
    .slice(0, MOST_LOCATED)
    .map((row) => clustering.locateLabel(row))
    .filter(({ uri }) => uri === clustering.uri);
  const members = clustersFirst(rows, clustering.labels);
  const rest = `… and ${counted(rows.length - MOST_RELATED + 1, 'more member')}, not listed here`;
  const related = members.slice(0, MOST_RELATED).map((row, at) => ({
    message:
      at === MOST_RELATED - 1 && rows.length > MOST_RELATED ? rest : memberText(row, clustering),
    location: clustering.locateLabel(row),
  }));
  return { location: longestRun(here) ?? clustering.anchor, related };
}

/** One member of each cluster before the others, so that a short list shows where they come from. */
function clustersFirst(rows: readonly number[], labels: Int32Array): number[] {
  const firsts = new Map<number, number>();
  for (const row of rows) if (!firsts.has(labels[row])) firsts.set(labels[row], row);
  return [...firsts.values(), ...rows.filter((row) => firsts.get(labels[row]) !== row)];
}

function memberText(row: number, { instance, labels, clusters }: Clustering): string {
  const name = instance.hasOwnIds ? shortened(instance.ids[row]) : `Row ${row}`;
  return `${name} would leave cluster ${shortened(clusters[labels[row]].name)}`;
}

/** The longest stretch that holds members only. A squiggle under a single digit is easy to miss. */
function longestRun(locations: Location[]): Location | undefined {
  locations.sort(({ start: a }, { start: b }) => a.line - b.line || a.column - b.column);
  const runs: { location: Location; members: number }[] = [];
  for (const location of locations) {
    const run = runs.at(-1);
    if (run && isNextEntry(run.location, location)) {
      run.location = { ...run.location, end: location.end };
      run.members++;
    } else {
      runs.push({ location, members: 1 });
    }
  }
  return runs.sort((a, b) => b.members - a.members).at(0)?.location;
}

function isNextEntry({ end }: Location, { start }: Location): boolean {
  return start.line === end.line && start.column - end.column <= SEPARATOR_WIDTH;
}
