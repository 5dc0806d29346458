import type { Agents } from '../../core/agents';
import type { Edge } from '../../core/space/graph';
import type { FileReader } from '../fileReader';
import type { KeyFile } from '../fixes';
import type { Fields } from '../json/fields';
import type { Instance, Reading } from './model';
import type { RowKey } from '../table/rowKeys';
import type { Table } from '../table/table';
import type { RowSpans } from '../text/rowSpans';

/** Edge weights of which nothing says whether they are lengths or strengths. */
export type OpenWeights = 'named' | 'unnamed';

/** What the reader of each kind of data needs besides the data. */
export interface DataContext {
  readonly fields: Fields;
  readonly reader: FileReader;
  /** A column of the points' table that the clustering takes its labels from. */
  readonly labelColumn?: string;
  /** Whether `fields` has keys that its file does not. */
  readonly isOverridden?: boolean;
}

/** What the reader of each kind of data gives. */
export interface InstanceData {
  readonly agents: Agents;
  readonly reading: Reading;
  /** The ways in which the files name the rows. The first gives the instance its ids. */
  readonly keys: readonly RowKey[];
  /** Columns that are named like ids but do not tell all rows apart. */
  readonly repeatingKeys?: readonly RowKey[];
  readonly spans: RowSpans;
  readonly edges?: readonly Edge[];
  readonly openWeights?: OpenWeights;
  readonly columnRanges?: Instance['columnRanges'];
  /** Whether the order of rows is only that in which the data happens to mention them. */
  readonly isUnordered?: boolean;
}

/** An instance, with what a clustering needs of it to attach its labels. */
export interface LoadedInstance {
  readonly instance: Instance;
  readonly keys: readonly RowKey[];
  readonly repeatingKeys: readonly RowKey[];
  readonly isUnordered: boolean;
  /** The file that the data stands in. */
  readonly dataUri: string;
  /** Where fixes of the reading go. */
  readonly keyFile: KeyFile;
  /** The instance's code page, which serves for its labels too. */
  readonly encoding?: string;
  /** Every column of the points' table, features or not. */
  readonly pointsTable?: Table;
  readonly edges?: readonly Edge[];
  readonly openWeights?: OpenWeights;
  readonly labelColumn?: string;
  /** The table of points or nodes, only when labels are to come from it. */
  readonly table?: Table;
  /** The instance's keys as JSON, kept only when a copy of the clustering cannot name a file for them. */
  readonly definition?: ReadonlyMap<string, string | { readonly uri: string }>;
}
