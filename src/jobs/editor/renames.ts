/** Of a file or a folder, by URI. */
export interface Rename {
  readonly from: string;
  readonly to: string;
}

export function afterRenames(uri: string, renames: readonly Rename[]): string {
  const rename = renames.find(({ from }) => `${uri}/`.startsWith(`${from}/`));
  return rename ? rename.to + uri.slice(rename.from.length) : uri;
}
