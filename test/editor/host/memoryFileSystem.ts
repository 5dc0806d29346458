import * as vscode from 'vscode';

/** One folder of files that are on no disk, as in a virtual workspace. */
export class MemoryFileSystem implements vscode.FileSystemProvider {
  private readonly files = new Map<string, { content: Uint8Array; mtime: number }>();
  private readonly emitter = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.emitter.event;
  private clock = 0;

  watch() {
    return vscode.Disposable.from();
  }

  stat(uri: vscode.Uri) {
    if (uri.path === '/') return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const { content, mtime } = this.entry(uri);
    return { type: vscode.FileType.File, ctime: 0, mtime, size: content.length };
  }

  readDirectory(): [string, vscode.FileType][] {
    return [...this.files.keys()].map((path) => [path.slice(1), vscode.FileType.File]);
  }

  createDirectory() {
    throw vscode.FileSystemError.NoPermissions();
  }

  readFile(uri: vscode.Uri) {
    return this.entry(uri).content;
  }

  writeFile(uri: vscode.Uri, content: Uint8Array) {
    this.files.set(uri.path, { content, mtime: ++this.clock });
    this.emitter.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }

  delete(uri: vscode.Uri) {
    this.files.delete(uri.path);
  }

  rename(from: vscode.Uri, to: vscode.Uri) {
    this.writeFile(to, this.readFile(from));
    this.delete(from);
  }

  private entry(uri: vscode.Uri) {
    const entry = this.files.get(uri.path);
    if (!entry) throw vscode.FileSystemError.FileNotFound(uri);
    return entry;
  }
}
