import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { spawnProgram } from '../../scripts/lib/run.mjs';
import { UNFAIR } from '../unit/jobs/support/cases';
import { ROOT, scratch } from '../unit/jobs/support/scratch';

const GENERATED = ['.git', '.vscode-test', 'dist', 'node_modules', 'out'];

const USE = `
  declare const console: { log(value: number): void };
  const points = library.pointSet([0, 1, 10, 12]);
  const lower: number = library.audit(points, [0, 1, 0, 1], { k: 2 }).factors[0].lower;
  console.log(lower);
  // @ts-expect-error -- fails to compile if the library's types are missing or loose
  () => library.audit(points, [0, 1, 0, 1], { k: 'two' });`;

const CONSUMER = {
  'package.json': { private: true },
  'a.clustering.json': UNFAIR,
  'esm.mts': `import { audit, pointSet } from 'fair-clustering';
    const library = { audit, pointSet };${USE}`,
  'cjs.cts': `import library = require('fair-clustering');${USE}`,
};

function run(cwd, program, args, expectedStatus = 0) {
  const { status, stdout, stderr } = spawnProgram(program, args, { cwd, encoding: 'utf8' });
  assert.equal(status, expectedStatus, `${program} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

/** The checkout as it stands, committed or not, with nothing built or installed. */
function copyOfSources() {
  const copy = scratch();
  for (const name of fs.readdirSync(ROOT).filter((entry) => !GENERATED.includes(entry))) {
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }
  return copy;
}

function tarball() {
  const [copy, destination] = [copyOfSources(), scratch()];
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
  run(copy, 'npm', ['pack', '--pack-destination', destination]);
  return path.join(destination, fs.readdirSync(destination)[0]);
}

function gitUrl() {
  const copy = copyOfSources();
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(copy, 'git', [...settings.flatMap((s) => ['-c', s]), ...args]);
  git('init');
  git('add', '--all');
  git('commit', '--no-verify', '--message', 'Sources');
  return `git+${pathToFileURL(copy).href}`;
}

for (const [origin, specifier] of Object.entries({ 'npm pack': tarball, 'a git URL': gitUrl })) {
  describe(`the package, installed from ${origin}`, function () {
    // From git, npm first installs the development tools in order to build.
    this.timeout(600_000);
    let project;
    before(() => {
      project = scratch(CONSUMER);
      run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier()]);
    });

    it('gives a working fairclust', () => {
      const report = run(project, 'npx', ['--no', 'fairclust', 'audit', 'a.clustering.json'], 1);
      assert.match(report, /Unfair by 10\.00×/);
    });

    it('reads Parquet and workbooks', () => {
      for (const name of ['duckdb-zstd-named.parquet', 'openpyxl-named.xlsx']) {
        fs.copyFileSync(
          path.join(ROOT, 'test/fixtures/tools/points', name),
          path.join(project, name),
        );
        const written = run(project, 'npx', ['--no', 'fairclust', 'cluster', name, '--k', '2']);
        assert.equal(JSON.parse(written).labels.length, 7);
      }
    });

    it('gives a typed library, to import and to require', () => {
      const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
      const options = '--strict --module nodenext --lib es2022'.split(' ');
      run(project, process.execPath, [tsc, ...options, 'esm.mts', 'cjs.cts']);
      assert.equal(run(project, process.execPath, ['esm.mjs']), '10\n');
      assert.equal(run(project, process.execPath, ['cjs.cjs']), '10\n');
    });

    it('brings the licences of what it bundles, and no sources or other packages', () => {
      const installed = (...parts) => path.join(project, 'node_modules', ...parts);
      const visible = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
      assert.deepEqual(visible(installed()), ['fair-clustering']);
      assert.ok(!visible(installed('fair-clustering')).includes('src'));
      const notices = installed('fair-clustering/dist/THIRD-PARTY-NOTICES.txt');
      assert.match(fs.readFileSync(notices, 'utf8'), /^commander [\d.]+ \(MIT\)\n\n.*MIT/m);
    });
  });
}

describe('the package, installed globally from a git URL', function () {
  this.timeout(600_000);

  it('gives a fairclust that outlives the clone', () => {
    const [prefix, project] = [scratch(), scratch(CONSUMER)];
    const flags = ['--global', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund'];
    run(project, 'npm', ['install', ...flags, gitUrl()]);
    const command = process.platform === 'win32' ? 'fairclust.cmd' : 'bin/fairclust';
    const report = run(project, path.join(prefix, command), ['audit', 'a.clustering.json'], 1);
    assert.match(report, /10\.00/);
  });
});
