import manual from '../../../docs/rules.md';

export interface RuleHelp {
  /** One paragraph of plain text. */
  readonly summary: string;
  readonly text: string;
  readonly markdown: string;
}

/** What docs/rules.md says about a problem code, for readers who cannot follow its links. */
export function ruleHelp(code: string): RuleHelp {
  const heading = `### \`${code}\``;
  const chapter = manual.split(/^(?=## )/m).find((text) => text.includes(heading)) ?? '';
  const [introduction, ...entries] = chapter.split(/^(?=### )/m).map(paragraphsOf);
  const own = entries.find(([first]) => first === heading)?.slice(1) ?? [];
  // The rules on fairness use terms that their chapter defines.
  const terms = introduction[0] === '## Fairness' ? introduction.slice(1, 2) : [];
  const markdown = [...own, ...terms].join('\n\n');
  return {
    summary: plain(own[0]).replace(/^(Error|Warning|Information|Hint)\. /, ''),
    text: plain(markdown),
    markdown,
  };
}

/** Without links, and with wrapped lines joined. */
function paragraphsOf(markdown: string): string[] {
  return markdown
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .trim()
    .split(/\r?\n\r?\n/)
    .map((text) => (/^(```|[|>-])/.test(text) ? text : text.replace(/\r?\n/g, ' ')));
}

function plain(markdown: string): string {
  return markdown.replace(/^```\w*\n?|`|\*\*/gm, '');
}
