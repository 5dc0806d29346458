export interface Decoded {
  readonly text: string;
  /** The encoding that was taken for bytes that are not valid UTF-8, unless it was given. */
  readonly guess?: 'UTF-8' | 'Windows-1252';
}

/** How each format that is not read begins, in Latin-1, and what to do about it. */
const FOREIGN_FORMATS: readonly (readonly [signature: string, advice: string])[] = [
  ['\xd0\xcf\x11\xe0', 'an .xls or encrypted workbook. Save it as .xlsx without a password'],
  ...['X\n\0\0', 'RDX2\n', 'RDX3\n'].map(
    (start) => [start, 'an R data file. Save the table with write.csv'] as const,
  ),
  ...['BZh91AY', '\xfd7zXZ', '\x28\xb5\x2f\xfd', '7z\xbc\xaf'].map(
    (start) => [start, 'compressed, but not with gzip or zip. Unpack it'] as const,
  ),
  ['ARROW1', 'a Feather file. Save the table with to_parquet'],
  ['\x89HDF', 'an HDF5 file. Save the array with numpy.save'],
  ...['\x02', '\x03', '\x04', '\x05'].map(
    (protocol) =>
      [`\x80${protocol}`, 'a Python pickle. Save it with numpy.save or to_csv'] as const,
  ),
];
const SNIFFED_BYTES = 512;
const SNIFFED_CHARACTERS = 1_000_000;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

/** Completes "The file is …" for bytes that are no text. */
export function describeBinary(bytes: Uint8Array): string | undefined {
  const known = FOREIGN_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (known) return known[1];
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    return 'in UTF-32. Save it as UTF-8';
  }
  const isBinary = !utf16Order(bytes) && bytes.subarray(0, SNIFFED_BYTES).includes(0);
  return isBinary ? 'not text. Expected JSON, CSV, Parquet, .xlsx, .npy or .npz' : undefined;
}

export function isEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}

/** The text without its byte-order mark. `codePage` serves for bytes that are not Unicode. */
export function decode(bytes: Uint8Array, codePage?: string): Decoded {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    if (codePage !== undefined) return { text: decodeCodePage(bytes, codePage) };
    // Text in a code page is hardly ever valid UTF-8 by chance, so this is UTF-8 with a stray byte.
    const text = new TextDecoder().decode(bytes);
    const head = text.slice(0, SNIFFED_CHARACTERS);
    const isUtf8 = head.split(/[\u0080-\ufffc]/).length > head.split('\ufffd').length;
    if (isUtf8 || startsWith(bytes, '\xef\xbb\xbf')) return { text, guess: 'UTF-8' };
    return { text: decodeCodePage(bytes, 'windows-1252'), guess: 'Windows-1252' };
  }
}

/** Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which has no € or curly quotes. */
function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  const decoder = new TextDecoder(codePage);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a mark, UTF-16 shows in the zero byte of every digit and separator. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) >= head.length / 32) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}
