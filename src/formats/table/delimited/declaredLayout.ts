import type { Source } from '../../text/source';
import { fileName } from '../../wording';
import type { TableOptions } from '../table';
import type { Layout } from './header';
import { ANY_STYLE } from './numberStyle';
import { isNumber, readRow } from './sample';
import { Scanner } from './scanner';
import { WHITESPACE, type Dialect } from './tokenizer';

/** A layout that the file spells out above its rows, so that nothing is left to guess. */
export interface DeclaredLayout extends Layout {
  readonly format: string;
  readonly dialect: Dialect;
  /** For each column, whether the file sets it apart from the data. */
  readonly metas?: readonly boolean[];
}

const SNIFFED = 65_536;
const DENSE = 'Save the table dense, as CSV or .npy';
const EDGES = 'Save the graph with networkx.write_edgelist or node_link_data';

/** How each text format that is not read shows itself, and the way out. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^%%MatrixMarket matrix coordinate/i, `a sparse matrix in Matrix Market format. ${DENSE}`],
  // Times of day look alike, but have two digits after the colon.
  [
    /^(#.*[\r\n]+)*(-?[\d.]+ )?(?=.*:(?!\d\d(\s|$)))(\d+:-?[\d.e-]+ )+\d+:-?[\d.e-]+ ?[\r\n]/,
    `a table of sparse vectors in LIBSVM format. ${DENSE}`,
  ],
  [/^(<\?xml[^>]*>\s*)?<(graphml|gexf)\b/, `GraphML or GEXF. ${EDGES}`],
  [/^(Creator .*\s+)?(Version .*\s+)?graph\s+\[/, `a graph in GML. ${EDGES}`],
  [/^(\*network.*\s+)?\*vertices\s+\d/i, `a graph in Pajek format. ${EDGES}`],
];

export function declaredLayout(source: Source, options: TableOptions): DeclaredLayout | undefined {
  const start = source.text.slice(0, SNIFFED);
  const isData = options.purpose === 'points' || options.purpose === 'distances';
  const foreign = FOREIGN.find(
    ([pattern, advice]) => (isData || advice.endsWith(EDGES)) && pattern.test(start),
  );
  if (foreign) throw refusal(source, foreign[1], 0);
  if (/^(\s|%.*[\r\n])*@relation\s/i.test(start)) return arff(source);
  if (/^(NAME|TYPE|COMMENT) *:/.test(start) && /^DIMENSION *:/m.test(start)) return tsplib(source);
  return sipu(start) ?? orange(source);
}

function refusal(source: Source, what: string, at: number) {
  const message = `${fileName(source.uri)} is ${what}.`;
  return source.error('unsupported-format', message, { start: at, end: at });
}

function arff(source: Source): DeclaredLayout {
  const { text } = source;
  const data = /^[ \t]*@data\b.*(\s|%.*[\r\n])*/im.exec(text);
  const attributes = [
    ...text.slice(0, data?.index).matchAll(/^[ \t]*@attribute\s+('.*?'|".*?"|[^\s{]+)\s*(\S*)/gim),
  ];
  if (!data || attributes.length === 0) {
    const message = 'This ARFF file lacks its @attribute lines or its @data line.';
    throw source.error('incomplete-file', message, { start: 0, end: 0 });
  }
  const bodyStart = data.index + data[0].length;
  const body = text.slice(bodyStart, bodyStart + SNIFFED);
  if (body.startsWith('{')) throw refusal(source, `ARFF with sparse vectors. ${DENSE}`, bodyStart);
  return {
    format: 'ARFF',
    dialect: {
      separator: /^.*,/.test(body) || attributes.length === 1 ? ',' : WHITESPACE,
      quote: /(^|,) *"/m.test(body) ? '"' : "'",
      hasEscapes: true,
    },
    width: attributes.length,
    header: attributes.map(([, name]) => name.replace(/^(['"])(.*)\1$/, '$2').normalize()),
    metas: attributes.map(([, , type]) => /^(string|date)$/i.test(type)),
    bodyStart,
  };
}

function tsplib(source: Source): DeclaredLayout {
  const { text } = source;
  const section = /^NODE_COORD_SECTION\b.*\s*/m.exec(text);
  if (!section) {
    const what =
      'a TSPLIB file with no NODE_COORD_SECTION below its header. Save the distances as a square matrix in CSV';
    throw refusal(source, what, 0);
  }
  const bodyStart = section.index + section[0].length;
  const rest = text.slice(bodyStart);
  const width = /^.*/.exec(rest)?.[0].trim().split(/\s+/).length === 4 ? 4 : 3;
  const end = rest.search(/^[ \t]*(EOF|[A-Z_]+_SECTION)\b/m);
  const type = /^EDGE_WEIGHT_TYPE *: *(\w+)/m.exec(text);
  if (type && !/^(EUC|CEIL|ATT)/.test(type[1])) {
    const message = `The header's EDGE_WEIGHT_TYPE, ${type[1].slice(0, 20)}, is not applied: the coordinates are measured by "metric".`;
    source.warn('assumed-layout', message, { start: type.index, end: type.index + type[0].length });
  }
  return {
    format: 'TSPLIB',
    dialect: { separator: WHITESPACE },
    width,
    header: ['id', 'x', 'y', 'z'].slice(0, width),
    bodyStart,
    bodyEnd: end < 0 ? undefined : bodyStart + end,
  };
}

/** The partitions of the University of Eastern Finland's clustering benchmarks. */
function sipu(start: string): DeclaredLayout | undefined {
  const block = /^VQ PARTITIONING[^]*?[\r\n]-{5,}\s*/.exec(start);
  if (!block) return undefined;
  const dialect = { separator: WHITESPACE };
  return { format: 'a SIPU partition', dialect, width: 1, bodyStart: block[0].length };
}

const ROLE = /^(class|meta|weight|ignore|[cmwi])( |$)/;

/** Orange writes a row of names, a row of types and a row of roles. */
function orange(source: Source): DeclaredLayout | undefined {
  const separator = /^.*[\r\n]+(?:.*([\t,]))?"?(?:continuous|c)"?(?:([\t,])|[\r\n])/.exec(
    source.text.slice(0, 16 * SNIFFED),
  );
  if (!separator) return undefined;
  const dialect = { separator: separator.at(1) ?? separator.at(2) ?? '\t' };
  const scanner = new Scanner(source, dialect, ANY_STYLE);
  const names = readRow(scanner, 0);
  const types = readRow(scanner, scanner.nextLine(names.end));
  const roles = readRow(scanner, scanner.nextLine(types.end));
  const isOrange =
    names.width > 1 &&
    types.width === names.width &&
    !types.cells.some(isNumber) &&
    roles.end < source.text.length &&
    roles.cells.some(({ text }) => text === '') &&
    roles.cells.every(({ text }) => text === '' || ROLE.test(text) || text.includes('='));
  if (!isOrange) return undefined;
  return {
    format: "Orange's table",
    dialect,
    width: names.width,
    header: names.cells.map(({ text }) => text.normalize()),
    metas: roles.cells.map(({ text }) => ROLE.test(text)),
    bodyStart: scanner.nextLine(roles.end),
  };
}
