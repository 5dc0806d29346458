import { createHash } from 'node:crypto';
import type { Space } from '../core/agents';
import type { FileAccess } from '../formats/fileAccess';
import { FileReader } from '../formats/fileReader';
import type { Clustering } from '../formats/model';
import type { Clustered } from './load';

// Work that spans several jobs tells by these that the files still say what they said. Unlike a
// file's version, a fingerprint outlasts a save that changes nothing.

const known = new WeakMap<Space, string>();

export function spaceFingerprint(space: Space): string {
  const fingerprint =
    known.get(space) ??
    (space.kind === 'points'
      ? digest(`${space.metric} ${space.dimensions}`, space.coordinates)
      : digest(space.distances));
  known.set(space, fingerprint);
  return fingerprint;
}

/** All that the factors depend on. Undefined for arbitrary losses, which have no numbers to read. */
export function questionFingerprint(
  { agents, labels, rows }: Clustered,
  threshold: number,
): string | undefined {
  if (agents.kind === 'losses') return undefined;
  return digest(`${spaceFingerprint(agents)} ${threshold}`, labels, rows);
}

/** Covers the clustering file's text too, apart from the line ends, which editors normalise. */
export async function clusteringFingerprint(
  { instance, labels, clusters, k, origin }: Clustering,
  files: FileAccess,
): Promise<string> {
  const { agents, ids, uri } = instance;
  // The rules of a table of losses are far shorter than the losses that they give.
  const data =
    agents.kind === 'losses'
      ? (await new FileReader(files).open(uri)).source.text
      : spaceFingerprint(agents);
  const texts = [data, origin.source.text].map((text) => text.replace(/\r\n?/g, '\n'));
  return digest(labels, JSON.stringify([texts, k, clusters, ids]));
}

function digest(...parts: (string | Float64Array | Int32Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}
