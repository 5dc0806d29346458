// Counts false warnings and detections on the tables that generate.py wrote.
// Usage: npx tsx scripts/spaces/measure.ts FOLDER [--list]
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { NO_DEADLINE } from '../../src/core/deadline';
import { loadClustering } from '../../src/formats/loadClustering';
import { isDoubt, keysOf } from '../../src/formats/problem';
import { withSpaceChecked } from '../../src/jobs/space/checkSpace';
import { nodeFiles } from '../../src/runtime/disk/nodeFiles';

const [folder, list] = process.argv.slice(2);
const readJson = (name: string) => JSON.parse(readFileSync(path.join(folder, name), 'utf8'));

function load(name: string, keys = {}) {
  const file = `${name}.clustering.json`;
  const uri = pathToFileURL(path.resolve(folder, file)).href;
  const text = JSON.stringify({ ...readJson(file), ...keys });
  const read = async (other: string) => (other === uri ? text : nodeFiles.read(other));
  return loadClustering(uri, { ...nodeFiles, read });
}

/** Whether the distances from the first point agree within 2%, up to a common factor. */
function areAlike(a, b) {
  const [first, second] = [a, b].map(({ instance: { agents } }) => {
    const { size, dimensions, coordinates } = agents;
    const distances = Array.from({ length: size }, (_, row) =>
      Math.hypot(
        ...coordinates
          .subarray(0, dimensions)
          .map((value, t) => value - coordinates[row * dimensions + t]),
      ),
    );
    const length = Math.hypot(...distances);
    return distances.map((distance) => distance / length);
  });
  return Math.hypot(...first.map((distance, row) => distance - second[row])) < 0.02;
}

async function main() {
  const tallies = new Map<string, { files: number; warned: number; mended: number }>();
  for (const { name, isTruthful, flavour, algorithm, rows, columns, scale } of readJson(
    'cases.json',
  )) {
    const clustering = await load(name);
    const truth = isTruthful ? clustering : await load(name, { columns, scale });
    // The file's space is as good as the true one.
    if (!isTruthful && areAlike(clustering, truth)) continue;
    // Any doubt is a false warning, but only those on the space are a detection.
    const doubt = withSpaceChecked(clustering, Infinity, NO_DEADLINE).notes.find(
      (note) => isDoubt(note) && (isTruthful || /other-space|not-a-feature/.test(note.code)),
    );
    const isMended =
      doubt?.fix !== undefined && areAlike(await load(name, keysOf(doubt.fix)), truth);
    if (list && (isTruthful ? doubt : !isMended)) {
      console.log(
        name,
        flavour,
        algorithm,
        rows,
        clustering.k,
        `${columns} | ${scale}\n   `,
        doubt?.message,
      );
    }
    const kind = isTruthful ? 'truthful' : 'untruthful';
    const groups = [
      'all',
      flavour,
      rows < 100 ? 'under 100 rows' : '100 rows or more',
      ...(isTruthful ? [] : [`by ${algorithm}`]),
    ];
    for (const group of groups.map((one) => `${kind}: ${one}`)) {
      const tally = tallies.get(group) ?? { files: 0, warned: 0, mended: 0 };
      tallies.set(group, {
        files: tally.files + 1,
        warned: tally.warned + Number(!!doubt),
        mended: tally.mended + Number(isMended),
      });
    }
  }
  console.table(Object.fromEntries([...tallies].sort()));
}

void main();
