import { FileAccessError, type FileAccess } from './fileAccess';
import { LIMITS } from './limits';
import type { InputError, Problem } from './problem';
import { decode, describeBinary, startsWith } from './text/decode';
import { errorAt, Source, startOf, type Place } from './text/source';
import { fileName, quote } from './wording';

export interface OpenFile {
  readonly source: Source;
  /** The content of a NumPy array file, whose `source` is empty. */
  readonly npy?: Uint8Array;
}

/** Opens the files of one instance or clustering, and keeps what is learnt on the way. */
export class FileReader {
  readonly notes: Problem[] = [];
  readonly versions = new Map<string, string>();
  bytes = 0;

  constructor(readonly files: FileAccess) {}

  /** The URI of `path`, which is written at `place`. */
  async resolve(path: string, place: Place): Promise<string> {
    if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) {
      const message = `${quote(path)} is a URL. Only files are read: download it and give its path.`;
      throw errorAt(place, 'unreadable-file', message);
    }
    try {
      return await this.files.resolve(place.source.uri, path);
    } catch (error) {
      throw accessError(error, path, place);
    }
  }

  /** A file that cannot be opened is reported at `namedAt`. */
  async open(uri: string, namedAt = startOf(uri), codePage?: string): Promise<OpenFile> {
    const name = fileName(uri);
    const refuse = (error: unknown) => Promise.reject(accessError(error, name, namedAt));
    const { bytes, version } = await this.files.status(uri).catch(refuse);
    if (bytes > LIMITS.fileBytes) {
      const sizes = `${Math.ceil(bytes / 1e6)} MB; the limit is ${LIMITS.fileBytes / 1e6} MB`;
      throw errorAt(namedAt, 'too-large', `${name} has ${sizes}. As .npy it may be smaller.`);
    }
    const content = await this.files.read(uri).catch(refuse);
    this.versions.set(uri, version);
    this.bytes += bytes;
    if (typeof content !== 'string' && startsWith(content, '\x93NUMPY')) {
      return { source: new Source(uri, '', this.notes), npy: content };
    }
    const source =
      typeof content === 'string'
        ? new Source(uri, content.replace(/^\uFEFF/, ''), this.notes)
        : this.decode(uri, content, codePage);
    if (!/\S/.test(source.text)) {
      throw errorAt(startOf(uri), 'incomplete-file', `${name} is empty.`);
    }
    return { source };
  }

  private decode(uri: string, bytes: Uint8Array, codePage?: string): Source {
    const binary = describeBinary(bytes);
    if (binary) throw errorAt(startOf(uri), 'unsupported-format', `${fileName(uri)} is ${binary}.`);
    const { text, guess } = decode(bytes, codePage);
    const source = new Source(uri, text, this.notes);
    const doubtful = guess ? text.search(guess === 'UTF-8' ? /\ufffd/ : /[\u0080-\uffff]/) : -1;
    if (guess && doubtful >= 0) {
      const around = /^.*/.exec(text.slice(doubtful, doubtful + 12))?.[0] ?? '';
      const message = `${fileName(uri)} is not valid UTF-8, and was read as ${guess}. If ${quote(around)} looks wrong, save it as UTF-8 or set "encoding" in the instance.`;
      source.note('assumed-layout', message, { start: doubtful, end: doubtful + 1 });
    }
    return source;
  }
}

function accessError(error: unknown, name: string, place: Place): InputError {
  const failure = error instanceof FileAccessError ? error.failure : 'unreadable';
  if (failure === 'missing') {
    const hint = place.end > 0 ? ' A path is relative to the file that names it.' : '';
    return errorAt(place, 'missing-file', `The file ${name} does not exist.${hint}`);
  }
  const reasons = {
    'not-a-file': 'is not a regular file',
    untrusted: 'is outside the workspace, and is not read in Restricted Mode',
    unreadable: `cannot be read: ${error instanceof Error ? error.message : String(error)}`,
  };
  return errorAt(place, 'unreadable-file', `${name} ${reasons[failure].replace(/\.$/, '')}.`);
}
