import type { JsonValue } from '../problem';

const LINE_WIDTH = 100;

/** A JSON object with a key on each line and lists filled to the margin. `written` is JSON already. */
export function writeObject(
  values: Readonly<Record<string, JsonValue | undefined>>,
  written: ReadonlyMap<string, string> = new Map(),
): string {
  const lines = Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === null
      ? []
      : `  "${name}": ${Array.isArray(value) ? writeList(value, name) : JSON.stringify(value)}`,
  );
  for (const [name, json] of written) lines.push(`  "${name}": ${json}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

function writeList(list: readonly unknown[], name: string): string {
  const lines = [''];
  for (const item of list) {
    const text = `${JSON.stringify(item)}, `;
    const last = lines[lines.length - 1];
    if (last !== '' && last.length + text.length + 3 > LINE_WIDTH) lines.push(text);
    else lines[lines.length - 1] += text;
  }
  const content = lines
    .map((line) => line.trimEnd())
    .join('\n    ')
    .slice(0, -1);
  const fitsBesideKey = lines.length === 1 && content.length + name.length + 9 <= LINE_WIDTH;
  return fitsBesideKey ? `[${content}]` : `[\n    ${content}\n  ]`;
}
