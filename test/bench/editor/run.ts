// `npm run bench:editor`: the extension host's responsiveness, measured inside real VS Code.
import assert from 'node:assert/strict';
import os from 'node:os';
import path from 'node:path';
import { eventually } from '../../editor/harness/eventually';
import { openEditor } from '../../editor/harness/openEditor';
import { runInHost } from '../../editor/harness/runInHost';

const EXAMPLES = path.join(__dirname, '../../../examples');
const ACTIVATIONS = 5;

interface Measure {
  work: string;
  targetMs?: number;
  samples: number[];
}

/**
 * VS Code's own figures, for loading a bundle and calling `activate`. They include any wait for
 * extensions that start at the same moment, so a small built-in one stands beside ours.
 */
async function measureActivation(): Promise<Measure[]> {
  const editor = await openEditor({ copyOf: EXAMPLES });
  const figureOf = async (extension: RegExp) => {
    const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', {
      hasText: extension,
    });
    return Number(/\d+/.exec(await row.getByText(/Activation: \d+ms/).innerText()));
  };
  const [ours, builtIn]: number[][] = [[], []];
  try {
    while (ours.length < ACTIVATIONS) {
      await eventually(async () => assert.notDeepEqual(await editor.problems(), []));
      await editor.runCommand('Developer: Show Running Extensions');
      ours.push(await figureOf(/fair.clustering/i));
      builtIn.push(await figureOf(/Merge Conflict/));
      await editor.runCommand('View: Close All Editors');
      await editor.reload();
    }
  } finally {
    await editor.close();
  }
  return [
    { work: 'activation: Merge Conflict, as a baseline', samples: builtIn },
    { work: 'activation', targetMs: 100, samples: ours },
  ];
}

function rowOf({ targetMs, samples }: Measure) {
  const sorted = samples.map(Math.round).sort((a, b) => a - b);
  return {
    'target, ms': targetMs ?? '',
    'median, ms': sorted[sorted.length >> 1],
    'worst, ms': sorted.at(-1),
    samples: sorted.length,
  };
}

async function main() {
  const measures: Measure[] = [
    ...(await measureActivation()),
    ...(await runInHost(path.join(__dirname, 'measure.ts'), { examples: EXAMPLES })),
  ];
  console.table(Object.fromEntries(measures.map((measure) => [measure.work, rowOf(measure)])));
  const load = os.loadavg()[0].toFixed(1);
  console.log(`${os.availableParallelism()} × ${os.cpus()[0].model}, load average ${load}`);
}

void main();
