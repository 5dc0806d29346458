import picomatch from 'picomatch/posix';
import * as vscode from 'vscode';
import { SKIPPED_FOLDERS } from '../fileKinds';
import { realUri } from '../files/trust';
import { typeOf } from '../files/typeOf';
import { isWithin, keyOf } from '../uris';

const { Directory, File, SymbolicLink } = vscode.FileType;

const matcherOf = (globs: string | string[]) => picomatch(globs, { dot: true, nocase: true });

/** Finds the files of one workspace folder that match a glob. */
export class FileFilter {
  private readonly isMatch: (path: string) => boolean;
  private readonly isExcluded: (path: string) => boolean;

  constructor(
    private readonly folder: vscode.Uri,
    private readonly glob: string,
  ) {
    // VS Code's own search leaves these out too.
    const hidden = vscode.workspace.getConfiguration('files', folder).get('exclude', {});
    const globs = Object.entries(hidden).flatMap(([path, isHidden]) =>
      isHidden === true ? `${path.replace(/\/$/, '')}/**` : [],
    );
    this.isMatch = matcherOf(glob);
    this.isExcluded = matcherOf([SKIPPED_FOLDERS, ...globs]);
  }

  /** By VS Code's search: fast on any number of files, but starting its process stalls the host. */
  all(): Thenable<vscode.Uri[]> {
    const pattern = new vscode.RelativePattern(this.folder, this.glob);
    return vscode.workspace.findFiles(pattern, SKIPPED_FOLDERS);
  }

  excludes(uri: vscode.Uri): boolean {
    return this.isExcluded(this.pathOf(uri));
  }

  /** The matches at or below `start`, by reading only that. */
  async within(start: vscode.Uri): Promise<vscode.Uri[]> {
    const found: vscode.Uri[] = [];
    const linked = new Set<string>();
    const visit = async (uri: vscode.Uri, type: vscode.FileType = vscode.FileType.Unknown) => {
      if (type & File && this.isMatch(this.pathOf(uri)) && !this.excludes(uri)) found.push(uri);
      if (!(type & Directory) || this.excludes(uri)) return;
      if (type & SymbolicLink && !(await leadsOnward(uri, linked))) return;
      for (const [name, inner] of await entriesOf(uri)) {
        await visit(vscode.Uri.joinPath(uri, name), inner);
      }
    };
    await visit(start, await typeOf(start));
    return found;
  }

  private pathOf({ path }: vscode.Uri): string {
    return path.slice(this.folder.path.length).replace(/^\//, '');
  }
}

/** Whether a link leads neither back to a folder that holds it, nor to where another did. */
async function leadsOnward(link: vscode.Uri, followed: Set<string>): Promise<boolean> {
  const [target, place] = await Promise.all([link, vscode.Uri.joinPath(link, '..')].map(realUri));
  if (isWithin(place, target) || isWithin(link, target) || followed.has(keyOf(target)))
    return false;
  followed.add(keyOf(target));
  return true;
}

/** A folder can be gone again by now, or be closed to the user. */
function entriesOf(folder: vscode.Uri): Thenable<[string, vscode.FileType][]> {
  return vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
}
