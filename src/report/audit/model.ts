import type { Criterion, DistanceLoss, Loss, Verdict } from '../../core/factor';
import type { KMeansPrice } from '../../core/compare/kMeansPrice';
import type { Objectives } from '../../core/objectives';
import type { Profile } from '../../core/profile/profile';
import type { SpaceKeys } from '../../core/space/dataFrame';
import type { Reading } from '../../formats/model';
import type { Location, Problem } from '../../formats/problem';

/** Flags beat the file's options, which beat editor settings. */
export interface AuditOptions {
  readonly loss?: DistanceLoss | 'both';
  readonly alpha?: number;
  readonly delta?: number;
  readonly require?: Criterion;
}

export const METHODS = ['search', 'paper'] as const;
export type Method = (typeof METHODS)[number];

export interface AuditRequest {
  readonly uri: string;
  /** For the whole file, all factors together. */
  readonly budgetSeconds: number;
  readonly defaults?: AuditOptions;
  /** `instance` is a URI. */
  readonly overrides?: AuditOptions & {
    readonly k?: number;
    readonly instance?: string;
    readonly space?: SpaceKeys;
  };
  readonly criterion?: Criterion;
  readonly method?: Method;
  /** The search goes on from this, if the files still ask the same question. */
  readonly proof?: Proof;
}

/** What an audit has proven, and of what. */
export type Proof = Pick<AuditSummary, 'fingerprint' | 'audits'>;

export interface FactorReport {
  readonly criterion: Criterion;
  readonly loss: Loss;
  readonly lower: number;
  readonly upper: number;
  readonly exact: boolean;
  readonly verdict: Verdict;
  readonly coalition?: CoalitionReport;
}

export interface CoalitionReport {
  /** From 0 in the instance, noise rows included. */
  readonly rows: readonly number[];
  readonly ids: readonly string[];
  /** The names of the clusters that its members would leave. */
  readonly clusters: readonly string[];
  /** The two losses whose ratio is the gain. In a final report, where they are cheap to measure. */
  readonly losses?: { readonly now: number; readonly together: number };
  /** In a final report on a table of points. */
  readonly profile?: Profile;
}

/** A clustering's k-means objective over that of k-means itself. */
export interface PriceReport extends Pick<KMeansPrice, 'ratio' | 'isSampled'> {
  readonly loosest?: Omit<NonNullable<KMeansPrice['loosest']>, 'label'> & { readonly name: string };
}

export interface AuditSummary {
  /** Without the rows left out as noise. */
  readonly n: number;
  readonly k: number;
  readonly threshold: number;
  readonly alpha: number;
  readonly delta: number;
  /** With `fjr`, the core is reported but does not count. Absent if nobody chose: both count. */
  readonly require?: Criterion;
  readonly method: Method;
  readonly instanceUri: string;
  readonly reading: Reading;
  readonly joinedBy: 'id' | 'position';
  /** The `labels` or `clusters` key. */
  readonly anchor: Location;
  readonly audits: readonly FactorReport[];
  /** Of the distances, the labels and the threshold. Absent for arbitrary losses. */
  readonly fingerprint?: string;
  /** Absent for arbitrary losses, and when the budget ended before they were known. */
  readonly objectives?: Objectives;
  /** In a final report on points that meet FJR. */
  readonly price?: PriceReport;
}

/** As much of a factor's report as its wording needs. */
export interface Finding extends Omit<FactorReport, 'coalition'> {
  readonly coalition?: Pick<CoalitionReport, 'clusters' | 'losses'> & {
    readonly rows: ArrayLike<number>;
  };
}

export interface Findings<Factor = Finding> extends Pick<
  AuditSummary,
  'n' | 'k' | 'threshold' | 'alpha' | 'delta' | 'require' | 'reading' | 'joinedBy' | 'price'
> {
  readonly audits: readonly Factor[];
}

export interface FairnessProblem extends Problem {
  /** For violations and undecided factors: the one that the message leads with. */
  readonly factor?: { readonly criterion: Criterion; readonly loss: Loss };
}

/** An audit's result, and also its progress: each update holds all that is proven so far. */
export interface AuditReport {
  readonly uri: string;
  readonly verdict: Verdict | 'invalid';
  /** False while the search goes on. */
  readonly final: boolean;
  /** Absent for bad input. */
  readonly summary?: AuditSummary;
  readonly problems: readonly FairnessProblem[];
  /** Every file that was read or looked for. */
  readonly dependencies: readonly string[];
}
