import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { auditBenchmarks } from './audits';
import { captureBenchmarks } from './capture';
import { dataSets } from './data';
import { readingBenchmarks } from './reading';
import { repairBenchmarks } from './repairs';
import { spaceBenchmarks } from './spaces';

const USAGE = `npm run bench -- [NAME-PART] [--data FOLDER] [--no-baseline]

  NAME-PART      run only the benchmarks whose name holds this
  --data FOLDER  holds census.csv (UCI Adult) and diabetes.csv (Pima); else synthetic stand-ins
  --no-baseline  skip the baselines, which take most of the time

Exits with 1 if a target is missed.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    data: { type: 'string' },
    'no-baseline': { type: 'boolean' },
    help: { type: 'boolean' },
    child: { type: 'string' },
  },
});
const setting = { data: dataSets(values.data), withBaseline: !values['no-baseline'] };
const benchmarks = {
  ...auditBenchmarks(setting),
  ...captureBenchmarks(setting),
  ...repairBenchmarks(setting),
  ...readingBenchmarks(setting),
  ...spaceBenchmarks(),
};

/** Each benchmark has a process of its own, so that its peak memory is its own too. */
function runAll() {
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  console.log(`Census and Diabetes: ${values.data ? 'the real data' : 'synthetic stand-ins'}\n`);
  const names = Object.keys(benchmarks).filter((name) => name.includes(positionals[0] ?? ''));
  const missed = names.filter((name) => {
    const flags = [...process.execArgv, ...process.argv.slice(1), '--child', name];
    return spawnSync(process.execPath, flags, { stdio: 'inherit' }).status !== 0;
  });
  console.log(`\n${names.length} benchmarks, ${missed.length} missed or failed`);
  process.exitCode = missed.length > 0 || names.length === 0 ? 1 : 0;
}

async function runOne(name) {
  const { met = true, target, figures } = await benchmarks[name]();
  console.log(
    target ? `${met ? 'met   ' : 'MISSED'} ${name} (target: ${target})` : `       ${name}`,
  );
  for (const figure of figures) console.log(`         ${figure}`);
  process.exitCode = met ? 0 : 1;
}

if (values.help) console.log(USAGE);
else if (values.child) void runOne(values.child);
else runAll();
