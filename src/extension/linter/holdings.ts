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

  has(uri: vscode.Uri): boolean {
    return this.holds.has(keyOf(uri));
  }

  keepOnly(uris: readonly vscode.Uri[]): void {
    const kept = new Set(uris.map(keyOf));
    for (const [key, hold] of this.holds) {
      if (kept.has(key)) continue;
      this.holds.delete(key);
      hold.dispose();
    }
  }

  dispose(): void {
    this.keepOnly([]);
  }
}
