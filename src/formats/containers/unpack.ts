import { startsWith } from '../text/decode';
import { errorAt, type Place } from '../text/source';
import { fileName, quoteAll } from '../wording';
import { unlessDamaged, type Container } from './container';
import { gunzip } from './gzip';
import { npyTable } from './npy';
import { npzContainer } from './npz';

// These bring libraries, which start only for a file that needs them. Unlike import(), require()
// finds the sources in tests as well as in the bundle.
/* eslint-disable @typescript-eslint/no-require-imports */
const parquetReader = () => require('./parquet') as typeof import('./parquet');
const workbookReader = () => require('./workbook') as typeof import('./workbook');
const zipReader = () => require('./zip') as typeof import('./zip');
/* eslint-enable @typescript-eslint/no-require-imports */

const NUMPY = '\x93NUMPY';

/** What a file holds, told by its first bytes: a container of tables, or bytes for the text readers. */
export async function unpack(file: Uint8Array, head: Place): Promise<Container | Uint8Array> {
  const bytes = startsWith(file, '\x1f\x8b') ? await gunzip(file, head) : file;
  return startsWith(bytes, 'PK\x03\x04') ? openArchive(bytes, head) : openSingle(bytes, head);
}

async function openSingle(bytes: Uint8Array, head: Place): Promise<Container | Uint8Array> {
  if (startsWith(bytes, NUMPY)) return () => npyTable(head, bytes);
  if (!startsWith(bytes, 'PAR1\x15')) return bytes;
  const { openParquet } = parquetReader();
  return unlessDamaged('Parquet', head, () => openParquet(bytes, head));
}

async function openArchive(bytes: Uint8Array, head: Place): Promise<Container | Uint8Array> {
  const { openZip } = zipReader();
  const format = 'a workbook, .npz or zip archive';
  const zip = await unlessDamaged(format, head, () => openZip(bytes, head));
  const extract = () => unlessDamaged(format, head, () => zip.extract());
  const { names } = zip;
  if (names.includes('xl/workbook.xml')) {
    const { openWorkbook } = workbookReader();
    return unlessDamaged('a workbook', head, () => openWorkbook(zip, head));
  }
  if (names.every((name) => name.endsWith('.npy'))) return npzContainer(await extract(), head);
  if (names.length === 1) return openSingle(Object.values(await extract())[0], head);
  const found = names.some((name) => /^(content\.xml|xl\/workbook\.bin)$/.test(name))
    ? 'an .ods or .xlsb workbook. Save it as .xlsx or CSV'
    : `an archive of ${quoteAll(names)}. Unpack it, and name one file`;
  throw errorAt(head, 'unsupported-format', `${fileName(head.source.uri)} is ${found}.`);
}
