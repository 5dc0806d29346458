import { printableLines } from '../../report/wording/printable';

const ZERO_WIDTH_SPACE = '\u200b';

/** For notifications, prompts and picks, which would turn `[a](command:b)` and `$(c)` into markup. */
export function inertText(text: string): string {
  return printableLines(text).replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}

/** For hovers. `MarkdownString.appendText` would still let a web address become a link. */
export function inertMarkdown(text: string): string {
  return inertText(text.replace(/\s+/g, ' ')).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
