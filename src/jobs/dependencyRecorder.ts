import type { FileAccess, FileStatus } from '../formats/fileAccess';

/** Notes which files a job looks at, found or not, so that a change to any of them is noticed. */
export class DependencyRecorder implements FileAccess {
  private readonly uris = new Set<string>();
  private listedFolder = false;

  constructor(private readonly files: FileAccess) {}

  get recorded(): { dependencies: string[]; dependsOnFolder: boolean } {
    return { dependencies: [...this.uris], dependsOnFolder: this.listedFolder };
  }

  resolve(from: string, path: string): Promise<string> {
    return this.files.resolve(from, path);
  }

  status(uri: string): Promise<FileStatus> {
    this.uris.add(uri);
    return this.files.status(uri);
  }

  read(uri: string): Promise<Uint8Array | string> {
    this.uris.add(uri);
    return this.files.read(uri);
  }

  siblings(uri: string): Promise<string[]> {
    this.listedFolder = true;
    return this.files.siblings(uri);
  }
}
