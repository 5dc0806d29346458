import type { Place } from '../text/source';
import { requireUnpackedSize, unlessDamaged } from './container';

/** What unpacks to more is first only measured, since gzip's own record of the size wraps at 4 GB. */
const KEPT_UNMEASURED = 64_000_000;
/** The stream unpacks a piece whole, to at most a thousand times its size. */
const PIECE = 16_384;

export function gunzip(packed: Uint8Array, head: Place): Promise<Uint8Array> {
  return unlessDamaged('gzip', head, async () => {
    const kept: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of inflate(packed)) {
      requireUnpackedSize((size += chunk.length), head);
      if (size <= KEPT_UNMEASURED) kept.push(chunk);
    }
    const bytes = new Uint8Array(size);
    let at = 0;
    for await (const chunk of size <= KEPT_UNMEASURED ? kept : inflate(packed)) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  });
}

/** The platform's own gzip, which verifies the checksum. */
async function* inflate(packed: Uint8Array): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const feed = async () => {
    for (let at = 0; at < packed.length; at += PIECE)
      await writer.write(packed.slice(at, at + PIECE));
    await writer.close();
  };
  // A failure reaches the reading end as well.
  feed().catch(() => undefined);
  yield* readable as AsyncIterable<Uint8Array>;
}
