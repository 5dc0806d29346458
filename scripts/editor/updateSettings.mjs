import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** The served editor reads the scope `User` only at its start, but follows `Machine` as it runs. */
export function updateSettings(profile, scope, settings) {
  const file = path.join(profile, 'data', scope, 'settings.json');
  const current = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify({ ...current, ...settings }, null, 2));
}
