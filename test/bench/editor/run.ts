// `npm run bench:editor`: the extension host's responsiveness, measured inside real VS Code.
import os from 'node:os';
import path from 'node:path';
import { openEditor } from '../../editor/harness/openEditor';
import { runInHost } from '../../editor/harness/runInHost';

const EXAMPLES = path.join(__dirname, '../../../examples');
const ACTIVATIONS = 5;

interface Measure {
  work: string;
  targetMs?: number;
  samples: number[];
}

/** VS Code's own figure, which covers loading the bundle and calling `activate`. */
async function measureActivation(): Promise<Measure> {
  const editor = await openEditor({ copyOf: EXAMPLES });
  const samples = [];
  try {
    while (samples.length < ACTIVATIONS) {
      await editor.runCommand('Developer: Show Running Extensions');
      const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', {
        hasText: 'Fair Clustering',
      });
      const text = await row.getByText(/Activation: \d+ms/).innerText();
      samples.push(Number(/\d+/.exec(text)));
      await editor.reload();
    }
  } finally {
    await editor.close();
  }
  return { work: 'activation', targetMs: 100, samples };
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
    await measureActivation(),
    ...(await runInHost(path.join(__dirname, 'measure.ts'), { examples: EXAMPLES })),
  ];
  console.table(Object.fromEntries(measures.map((measure) => [measure.work, rowOf(measure)])));
  const load = os.loadavg()[0].toFixed(1);
  console.log(`${os.availableParallelism()} × ${os.cpus()[0].model}, load average ${load}`);
}

void main();
