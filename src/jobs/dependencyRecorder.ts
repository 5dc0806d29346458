import type { FileAccess, FileStatus } from '../formats/fileAccess';

/** Notes which files a job looks at, found or not. */
export class DependencyRecorder implements FileAccess {
  private readonly uris = new Set<string>();

  constructor(private readonly files: FileAccess) {}

  get dependencies(): string[] {
    return [...this.uris];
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
    return this.files.siblings(uri);
  }
}
