// Frame times of the panel in real VS Code while it pans and zooms: `npm run bench:panel`.
import type { Frame } from 'playwright-core';
import { blobFiles } from '../editor/harness/blobs';
import { openEditor } from '../editor/harness/openEditor';
import { settled, showPanel } from '../editor/harness/panel';

const FRAMES = 240;
const BASELINE_SIZE = 100;
const SIZES = [BASELINE_SIZE, 1400, 10_000, 100_000];

/** Two refreshes of a 60 Hz screen, with room for the clock's rounding. */
const TARGET_MS = 34;

/** Makes one move in each frame: the time from frame to frame, and the page's script within it. */
function measure(panel: Frame, gesture: 'pan' | 'zoom') {
  return panel.evaluate(
    async ([gesture, frames]) => {
      const canvas = document.querySelector('canvas');
      const { x, y, width, height } = canvas.getBoundingClientRect();
      const mouse = {
        clientX: x + width / 2,
        clientY: y + height / 2,
        view: window,
        bubbles: true,
      };
      const nextFrame = () => new Promise<number>(requestAnimationFrame);
      const times = { frame: [] as number[], script: [] as number[] };
      const picture = canvas.toDataURL();
      canvas.focus();
      if (gesture === 'pan') canvas.dispatchEvent(new MouseEvent('mousedown', mouse));
      for (let frame = 0, last = await nextFrame(); frame < frames; frame++) {
        // Callbacks run in the order asked for, so the plot's comes between these two.
        const start = nextFrame().then(() => performance.now());
        const wave = Math.sin(frame / 10);
        canvas.dispatchEvent(
          gesture === 'pan'
            ? new MouseEvent('mousemove', { ...mouse, clientX: mouse.clientX + 60 * wave })
            : new WheelEvent('wheel', { ...mouse, deltaY: -20 * wave }),
        );
        const now = await nextFrame();
        times.script.push(performance.now() - (await start));
        times.frame.push(now - last);
        last = now;
      }
      canvas.dispatchEvent(new MouseEvent('mouseup', mouse));
      if (canvas.toDataURL() === picture) throw new Error(`The plot did not ${gesture}.`);
      return times;
    },
    [gesture, FRAMES] as const,
  );
}

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

async function main() {
  const files = Object.assign({}, ...SIZES.map((size) => blobFiles(`n${size}`, size, 10)));
  const editor = await openEditor({ files, settings: { 'fairClustering.budget': 3 } });
  const baseline = {};
  const rows = [];
  try {
    for (const size of SIZES) {
      const panel = await showPanel(editor, `n${size}.clustering.json`);
      await settled(panel);
      for (const gesture of ['pan', 'zoom'] as const) {
        const { frame, script } = await measure(panel, gesture);
        const mean = frame.reduce((sum, time) => sum + time) / frame.length;
        baseline[gesture] ??= mean;
        rows.push({
          points: size,
          gesture,
          'script, median ms': Number(quantile(script, 0.5).toFixed(1)),
          'frame, median ms': Number(quantile(frame, 0.5).toFixed(1)),
          'frame, 95% ms': Number(quantile(frame, 0.95).toFixed(1)),
          [`mean frame / that of ${BASELINE_SIZE} points`]: Number(
            (mean / baseline[gesture]).toFixed(2),
          ),
        });
      }
    }
  } finally {
    await editor.close();
  }
  console.table(rows);
  const met = rows.every((row) => row['frame, 95% ms'] <= TARGET_MS);
  console.log(`${met ? 'met' : 'MISSED'} (target: 95% of frames within ${TARGET_MS} ms)`);
  process.exitCode = met ? 0 : 1;
}

void main();
