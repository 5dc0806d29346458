import * as vscode from 'vscode';
import type { FileAccess } from '../../formats/fileAccess';
import { isNamedInstance } from '../fileKinds';
import type { DiskEvent, DiskWatcher } from '../files/diskWatcher';
import type { EditorFiles } from '../files/editorFiles';
import { realUri } from '../files/trust';
import { unsavedDocument } from '../files/unsavedDocument';
import { ancestorsOf, keyOf, parentOf } from '../uris';

/** The files that one check reads. */
export interface Recording {
  /** Each file counts from the moment it is asked for, so no change during the check is missed. */
  readonly files: FileAccess;
  /** Forgets the files that only earlier checks read, unless this one was cut short. */
  finish(): void;
}

/** A way to depend on a URI. Looking one up takes a single step, however many events arrive. */
const on = {
  content: (uri: vscode.Uri) => `content ${keyOf(uri)}`,
  existence: (uri: vscode.Uri) => `existence ${keyOf(uri)}`,
  instancesIn: (folder: vscode.Uri) => `instances ${keyOf(folder)}`,
};

/** Which readers depend on which files. It keeps those files watched, wherever they are. */
export class Dependencies<Reader> {
  private readonly readers = new Map<string, Set<Reader>>();
  private readonly links = new Map<Reader, Map<string, vscode.Disposable | undefined>>();
  /** What each reader's latest check saw: a version by URI, undefined where there was no file. */
  private readonly versions = new Map<Reader, Map<string, string | undefined>>();

  constructor(
    private readonly files: EditorFiles,
    private readonly watcher: DiskWatcher,
  ) {}

  readersOf(uri: vscode.Uri): Reader[] {
    return [...(this.readers.get(on.content(uri)) ?? [])];
  }

  filesReadBy(reader: Reader): string[] {
    return [...(this.versions.get(reader)?.keys() ?? [])];
  }

  affectedBy({ type, uri }: DiskEvent): Reader[] {
    if (type === 'changed') return this.readersOf(uri);
    const keys = [on.content(uri), on.existence(uri)];
    if (isNamedInstance(uri)) keys.push(on.instancesIn(parentOf(uri)));
    return [...new Set(keys.flatMap((key) => [...(this.readers.get(key) ?? [])]))];
  }

  /** Records until `signal` aborts. */
  record(reader: Reader, signal: AbortSignal): Recording {
    const used = new Set<string>();
    const versions = new Map<string, string | undefined>();
    this.versions.set(reader, versions);
    const use = (key: string, watched?: vscode.Uri) => {
      used.add(key);
      if (!signal.aborted) this.link(reader, key, watched);
    };
    const useFile = (uri: vscode.Uri) => {
      if (used.has(on.content(uri))) return;
      use(on.content(uri), uri);
      for (const folder of ancestorsOf(uri)) use(on.existence(folder));
    };
    const files: FileAccess = {
      resolve: (from, path) => this.files.resolve(from, path),
      read: (uri) => this.files.read(uri),
      // Every file is looked at before it is read.
      status: async (uri) => {
        const file = vscode.Uri.parse(uri);
        if (await this.files.mayRead(file)) [file, await realUri(file)].forEach(useFile);
        versions.set(uri, undefined);
        const status = await this.files.status(uri);
        versions.set(uri, status.version);
        return status;
      },
      siblings: (uri) => {
        use(on.instancesIn(parentOf(vscode.Uri.parse(uri))));
        return this.files.siblings(uri);
      },
    };
    const finish = () => {
      if (!signal.aborted) this.unlink(reader, (key) => !used.has(key));
    };
    return { files, finish };
  }

  /** Looks at the files themselves, since a watcher can miss a change or be told to ignore it. */
  async areOutdated(reader: Reader): Promise<boolean> {
    for (const [uri, version] of this.versions.get(reader) ?? []) {
      if (unsavedDocument(vscode.Uri.parse(uri))) continue;
      const status = await this.files.status(uri).catch(() => undefined);
      if (status?.version !== version) return true;
    }
    return false;
  }

  forget(reader: Reader): void {
    this.unlink(reader, () => true);
    this.links.delete(reader);
    this.versions.delete(reader);
  }

  private link(reader: Reader, key: string, watched?: vscode.Uri): void {
    const links = this.links.get(reader) ?? new Map<string, vscode.Disposable | undefined>();
    if (links.has(key)) return;
    this.links.set(reader, links.set(key, watched && this.watcher.watch(watched)));
    this.readers.set(key, (this.readers.get(key) ?? new Set<Reader>()).add(reader));
  }

  private unlink(reader: Reader, isUnused: (key: string) => boolean): void {
    const links = this.links.get(reader);
    for (const [key, watching] of links ?? []) {
      if (!isUnused(key)) continue;
      watching?.dispose();
      links?.delete(key);
      const readers = this.readers.get(key);
      readers?.delete(reader);
      if (readers?.size === 0) this.readers.delete(key);
    }
  }
}
