const VALUES_PER_LINE = 25;
const WIDTH = 100;

const isScalar = (value: unknown) => typeof value !== 'object' || value === null;

/** JSON as a person would write it: a row a line, and long lists of labels in blocks. */
export function layOut(value: unknown, indent = ''): string {
  if (isScalar(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(
    ([key, entry]) => (isList ? '' : `${JSON.stringify(key)}: `) + layOut(entry, inner),
  );
  const parts = isList ? value : Object.values(value).flat();
  const isFlat = indent !== '' && parts.every(isScalar);
  const line = isList ? `[${entries.join(', ')}]` : `{ ${entries.join(', ')} }`;
  if (isFlat && line.length <= WIDTH - inner.length) return line;
  const perLine = isFlat && typeof Object.values(value)[0] === 'number' ? VALUES_PER_LINE : 1;
  const lines = Array.from({ length: Math.ceil(entries.length / perLine) }, (_, at) =>
    entries.slice(at * perLine, (at + 1) * perLine).join(', '),
  );
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}
