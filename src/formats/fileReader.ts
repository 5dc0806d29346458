import type { Container } from './containers/container';
import { unpack } from './containers/unpack';
import { FileAccessError, type FileAccess } from './fileAccess';
import { LIMITS } from './limits';
import type { InputError, Problem } from './problem';
import { decode, describeBinary } from './text/decode';
import { errorAt, FILE_START, Source, startOf, type Place } from './text/source';
import { fileName, quote } from './wording';

export interface OpenFile {
  readonly source: Source;
  /** The tables of a binary file, whose `source` is empty. */
  readonly container?: Container;
  /** Whether the text was unpacked, and so cannot be edited in place. */
  readonly isPacked?: boolean;
}

/** About how many times its size a binary file takes once it is decoded. It only weighs the cache. */
const PACKING = 4;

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
    const stored = await this.files.read(uri).catch(refuse);
    this.versions.set(uri, version);
    const head = { source: new Source(uri, '', this.notes), ...FILE_START };
    const content = typeof stored === 'string' ? stored : await unpack(stored, head);
    this.bytes += typeof content === 'function' ? bytes * PACKING : content.length;
    if (typeof content === 'function') return { source: head.source, container: content };
    const source =
      typeof content === 'string'
        ? new Source(uri, content.replace(/^\uFEFF/, ''), this.notes)
        : this.decode(uri, content, codePage);
    if (!/\S/.test(source.text)) {
      throw errorAt(startOf(uri), 'incomplete-file', `${name} is empty.`);
    }
    return { source, isPacked: content !== stored };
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

const FOLDER_ADVICE =
  'If it is a folder of part files, as Spark and Dask write, join CSV or JSON parts with cat part-* > all.csv, or write one file with toPandas().to_parquet()';

function accessError(error: unknown, name: string, place: Place): InputError {
  const failure = error instanceof FileAccessError ? error.failure : 'unreadable';
  if (failure === 'missing') {
    const hint = place.end > 0 ? ' A path is relative to the file that names it.' : '';
    return errorAt(place, 'missing-file', `The file ${name} does not exist.${hint}`);
  }
  const reasons = {
    'not-a-file': `is not a regular file. ${place.end > 0 ? FOLDER_ADVICE : ''}`,
    untrusted: 'is outside the workspace, and is not read in Restricted Mode',
    unreadable: `cannot be read: ${error instanceof Error ? error.message : String(error)}`,
  };
  return errorAt(place, 'unreadable-file', `${name} ${reasons[failure].replace(/\.\s*$/, '')}.`);
}
