import type { Agents } from '../core/agents';
import type { FileAccess } from './fileAccess';
import type { FileReader } from './fileReader';
import type { LoadedInstance } from './instance/data';

interface Kept {
  readonly loaded: LoadedInstance;
  readonly variant: string;
  readonly versions: ReadonlyMap<string, string>;
  readonly bytes: number;
}

const MOST_INSTANCES = 8;
const MOST_BYTES = 200_000_000;

/** The instances used last, each good for as long as none of its files has changed. */
export class InstanceCache {
  /** The most recently used comes last. */
  private kept: Kept[] = [];

  /** Asks for the status of every file behind the instance, as reading it would. */
  async find(uri: string, variant: string, files: FileAccess): Promise<LoadedInstance | undefined> {
    const entry = this.entryFor(uri, variant);
    if (!entry) return undefined;
    for (const [file, version] of entry.versions) {
      const status = await files.status(file).catch(() => undefined);
      if (status?.version !== version) return undefined;
    }
    if (this.kept.includes(entry))
      this.kept = [...this.kept.filter((other) => other !== entry), entry];
    return entry.loaded;
  }

  /** Where only labels in the instance's files changed, the result has the earlier `agents`, and so their distances. */
  keep(fresh: LoadedInstance, variant: string, reader: FileReader): LoadedInstance {
    const stale = this.entryFor(fresh.instance.uri, variant);
    const earlier = stale?.loaded.instance.agents;
    const agents =
      earlier && areSame(earlier, fresh.instance.agents) ? earlier : fresh.instance.agents;
    const loaded = { ...fresh, instance: { ...fresh.instance, agents } };
    const bytes = reader.bytes + (numbersOf(agents)?.byteLength ?? 0);
    this.kept = this.kept.filter((other) => other !== stale);
    this.kept.push({ loaded, variant, versions: new Map(reader.versions), bytes });
    const total = () => this.kept.reduce((sum, entry) => sum + entry.bytes, 0);
    while (this.kept.length > MOST_INSTANCES || (this.kept.length > 1 && total() > MOST_BYTES))
      this.kept.shift();
    return loaded;
  }

  private entryFor(uri: string, variant: string): Kept | undefined {
    return this.kept.find(
      (entry) => entry.loaded.instance.uri === uri && entry.variant === variant,
    );
  }
}

function numbersOf(agents: Agents): Float64Array | undefined {
  if (agents.kind === 'losses') return undefined;
  return agents.kind === 'points' ? agents.coordinates : agents.distances;
}

function areSame(a: Agents, b: Agents): boolean {
  const geometryOf = (agents: Agents) => (agents.kind === 'points' ? agents.metric : agents.kind);
  const [first, second] = [numbersOf(a), numbersOf(b)];
  if (!first || !second || a.size !== b.size || geometryOf(a) !== geometryOf(b)) return false;
  return first.length === second.length && first.every((value, at) => value === second[at]);
}
