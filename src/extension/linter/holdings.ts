import type * as vscode from 'vscode';
import { keyOf } from '../uris';
import type { LintedFile } from './lintedFile';
import type { Hold, Linter } from './linter';

/** The files that are linted for one reason, such as being open. */
export class Holdings implements vscode.Disposable {
  private readonly holds = new Map<string, Hold>();

  constructor(private readonly linter: Linter) {}

  add(uri: vscode.Uri): LintedFile {
    const hold = this.holds.get(keyOf(uri)) ?? this.linter.hold(uri);
    this.holds.set(keyOf(uri), hold);
    return hold.file;
  }

  /** Lets go of all others, or of the others that are `inScope`. */
  keepOnly(uris: readonly vscode.Uri[], inScope?: (uri: vscode.Uri) => boolean): void {
    const kept = new Set(uris.map(keyOf));
    for (const [key, hold] of this.holds) {
      if (kept.has(key) || inScope?.(hold.file.uri) === false) continue;
      this.holds.delete(key);
      hold.dispose();
    }
  }

  dispose(): void {
    this.keepOnly([]);
  }
}
