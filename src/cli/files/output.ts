import { fstatSync } from 'node:fs';
import { access, constants, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { causeText } from '../../runtime/disk/nodeFiles';
import { saveFile } from '../../runtime/disk/saveFile';
import { UsageError } from '../codes';
import { uriOfArgument } from './paths';

/** Where the result will end up, if that can be known. Refuses a bad `--out` before any work. */
export async function destinationUri(out: string | undefined): Promise<string | undefined> {
  if (out === undefined) return redirectionUri();
  const uri = uriOfArgument(out);
  const existing = await statIfAny(path.resolve(out));
  if (existing && !existing.isFile()) throw cannotWrite(out, 'it is not a regular file');
  await access(existing ? out : path.dirname(out), constants.W_OK).catch((error: unknown) => {
    throw cannotWrite(out, causeText(error));
  });
  return uri;
}

/** Linux tells which file `>` has opened. One outside the working folder is likely to be moved. */
async function redirectionUri(): Promise<string | undefined> {
  if (!fstatSync(process.stdout.fd).isFile()) return undefined;
  const file = await realpath('/proc/self/fd/1').catch(() => undefined);
  return file?.startsWith(process.cwd() + path.sep) ? pathToFileURL(file).href : undefined;
}

/** Writes `out` whole or not at all, and never over one of the files at `inputUris`. */
export async function saveOutput(
  out: string,
  text: string,
  inputUris: readonly string[],
): Promise<void> {
  const existing = await statIfAny(out);
  const inputs = await Promise.all(inputUris.map((uri) => statIfAny(new URL(uri))));
  // Unlike names, inodes see through links and case-insensitive file systems.
  if (existing && inputs.some((file) => file?.dev === existing.dev && file.ino === existing.ino)) {
    throw cannotWrite(out, 'it is one of the inputs. Choose another name');
  }
  await saveFile(out, text, { overwrite: true }).catch((error: unknown) => {
    throw cannotWrite(out, causeText(error));
  });
}

function statIfAny(file: string | URL) {
  return stat(file, { bigint: true }).catch(() => undefined);
}

function cannotWrite(out: string, cause: string): UsageError {
  return new UsageError(`Cannot write ${out}: ${cause}.`);
}
