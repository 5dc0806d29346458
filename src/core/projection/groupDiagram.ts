import { groupRows } from '../rows';
import type { Projection } from './projection';

/** From one ring's centre to the next, in ring radii. */
const PITCH = 3.4;

/** For agents without distances: each cluster as a ring of its members, the rings on a grid. */
export function groupDiagram(labels: Int32Array): Projection {
  const x = new Float64Array(labels.length);
  const y = new Float64Array(labels.length);
  const groups = groupRows(labels).sort((a, b) => labels[a[0]] - labels[b[0]]);
  const perRow = Math.ceil(Math.sqrt(groups.length));
  groups.forEach((members, place) => {
    const radius = members.length === 1 ? 0 : 1;
    members.forEach((row, seat) => {
      const angle = (2 * Math.PI * seat) / members.length;
      x[row] = PITCH * (place % perRow) + radius * Math.sin(angle);
      y[row] = -PITCH * Math.floor(place / perRow) + radius * Math.cos(angle);
    });
  });
  return { method: 'groups', x, y, aspect: 1 };
}
