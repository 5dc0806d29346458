import type { Clustering } from '../../formats/model';
import type { Location, Problem } from '../../formats/problem';
import { counted, numberText, shortened } from '../wording/phrases';

export const MAX_RELATED = 50;

/** The widest gap between neighbouring entries of a list: a comma and a space. */
const SEPARATOR_WIDTH = 2;

/** Where a coalition is shown: always in the clustering file, with a link to each member's label. */
export function violationPlaces(
  rows: readonly number[],
  clustering: Clustering,
): Pick<Problem, 'location' | 'related'> {
  const related = rows.slice(0, MAX_RELATED).map((row) => ({
    message: memberText(row, clustering),
    location: clustering.locateLabel(row),
  }));
  const here = related.map(({ location }) => location).filter(({ uri }) => uri === clustering.uri);
  if (rows.length > MAX_RELATED) {
    const rest = counted(rows.length - MAX_RELATED, 'more member');
    related.push({
      message: `… and ${rest}; only the first ${numberText(MAX_RELATED)} are listed`,
      location: clustering.locateLabel(rows[MAX_RELATED]),
    });
  }
  return { location: longestRun(here) ?? clustering.anchor, related };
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
