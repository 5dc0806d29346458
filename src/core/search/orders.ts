import type { Order } from '../crew';
import { farthestDistances } from '../farthest';
import { measureFrom, measureLosses, measurePairs } from '../groupDistances';
import { fillStrip } from '../space/table';
import { findDeviation } from './findDeviation';
import { findLeads } from './hunt/leads';
import { roam, settle } from './hunt/localSearch';
import { peel } from './average/peeling';
import { tourOf } from '../space/tour';

/** Every order that a helper can be given. It is told which by the index here. */
export const ORDERS: readonly Order<never, unknown>[] = [
  farthestDistances,
  fillStrip,
  findDeviation,
  findLeads,
  measureFrom,
  measureLosses,
  measurePairs,
  peel,
  roam,
  settle,
  tourOf,
];
