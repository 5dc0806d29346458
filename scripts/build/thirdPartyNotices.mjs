import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** The licence of every package that has code in one of esbuild's outputs. */
export async function thirdPartyNotices(root, metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
  const notices = await Promise.all(
    [...new Set(folders)].map((folder) => noticeOf(path.resolve(root, folder))),
  );
  return `${['Fair Clustering bundles the packages below.', ...notices.sort()].join(RULE)}\n`;
}

async function noticeOf(folder) {
  const read = (file) => readFile(path.join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(await read('package.json'));
  const files = (await readdir(folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (!license && files.length === 0) throw new Error(`${name} is bundled, but has no licence.`);
  const texts = await Promise.all(files.map(read));
  const heading = license ? `${name} ${version} (${license})` : `${name} ${version}`;
  return [heading, ...texts.map((text) => text.trim())].join('\n\n');
}
