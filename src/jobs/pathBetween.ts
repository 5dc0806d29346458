import { posix } from 'node:path';

const DRIVE = /^\/[a-z]:/i;

/** How the file `from` should name the file `to`: by a relative path wherever there is one. */
export function pathBetween(from: string | undefined, to: string): string {
  const target = parse(to);
  const source = from === undefined ? undefined : parse(from);
  if (source?.root !== target.root) return target.absolute;
  return posix.relative(posix.dirname(source.path), target.path);
}

function parse(uri: string): { root: string; path: string; absolute: string } {
  const { protocol, host, pathname } = new URL(uri);
  const whole = decodeURIComponent(pathname);
  const drive = DRIVE.exec(whole)?.[0].slice(1) ?? '';
  const path = drive ? whole.slice(drive.length + 1) : whole;
  const share = protocol === 'file:' && host ? `//${host}` : '';
  return {
    root: `${protocol}//${host}/${drive}`.toLowerCase(),
    path,
    absolute: `${share}${drive}${path}`,
  };
}
