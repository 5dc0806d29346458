// Writes the files of examples/, the same on every run: npm run examples
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exampleFiles } from './exampleFiles';

for (const [name, text] of exampleFiles()) {
  const file = path.join(__dirname, '../../examples', name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}
