// `npx tsx test/release/record.ts CHECKOUT`: records what a built release offers, for the
// program, commands and files in the folder of its version.
import fs from 'node:fs';
import path from 'node:path';
import { readJson, RELEASES, runCommand, runProgram, SURFACES } from './surface';

const checkout = path.resolve(process.argv[2]);
const release = path.join(RELEASES, readJson(checkout, 'package.json').version);
const commands = fs.readFileSync(path.join(release, 'commands.txt'), 'utf8').trim().split('\n');

const oneEach = (names, observe) =>
  `{\n${names.map((name) => `${JSON.stringify(name)}: ${JSON.stringify(observe(name))}`).join(',\n')}\n}`;
const surfaces = oneEach(Object.keys(SURFACES), (name) => SURFACES[name](checkout));
const runs = oneEach(commands, (command) => runCommand(checkout, release, command));
const program = JSON.stringify(runProgram(checkout, release));
fs.writeFileSync(
  path.join(release, 'recorded.json'),
  `{\n"surfaces": ${surfaces},\n"runs": ${runs},\n"program": ${program}\n}\n`,
);
