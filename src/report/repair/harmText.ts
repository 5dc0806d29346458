import { DISTANCE_LOSSES, exceeds, type Loss } from '../../core/factor';
import type { Objectives } from '../../core/objectives';
import { changeText, OBJECTIVE_NAMES, OBJECTIVES } from '../wording/costText';
import { LOSS_MEANINGS } from '../wording/factorText';
import { counted, numberText, quantityText, shortened } from '../wording/phrases';
import type { EffectReport, RepairReport, RungReport } from './model';

type Change = Pick<RepairReport, 'before' | 'after' | 'effects' | 'reading'>;

/** Where harm counts as large: a convention, since how much matters depends on the use. */
const LARGE = { loss: 2, cost: 1.25 };

/** Who pays for a repair, and how much. */
export interface HarmText {
  /** The gravest figure as a clause, if it is large. */
  readonly warning?: string;
  /** On the points and on the costs, the graver first. */
  readonly sentences: readonly string[];
}

export function harmText(change: Change): HarmText {
  const harms = [pointHarm(change), costHarm(change)]
    .filter((harm) => harm !== undefined)
    .sort((a, b) => b.gravity - a.gravity || 0);
  const gravest = harms.at(0);
  return {
    warning: gravest && exceeds(gravest.gravity, 1) ? gravest.clause : undefined,
    sentences: harms.map(({ sentence }) => sentence),
  };
}

/** `gravity` is 1 where a figure starts to count as large, on a logarithmic scale. */
function pointHarm({ effects, reading }: Change) {
  const worstHit = effectsOf(effects).sort(([, a], [, b]) => b.worstRatio - a.worstRatio || 0);
  const [loss, { worst, worstRatio, doubled, better, worse }] = worstHit[0];
  if (!worst) return { gravity: 0, clause: '', sentence: 'Nobody is worse off.' };
  const unit = reading.metric === 'haversine' ? ' km' : '';
  const [before, after] = [worst.before, worst.after].map((value) => quantityText(value) + unit);
  const growth = worstRatio < Infinity ? `${ratioText(worstRatio)}, ` : '';
  const measure = loss === 'arbitrary' ? 'loss' : LOSS_MEANINGS[loss];
  const many = `${counted(doubled, 'point')} ${doubled === 1 ? 'becomes' : 'become'}`;
  const most = worstRatio < Infinity ? `${ratioText(worstRatio)} worse off` : undefined;
  return {
    gravity: Math.log(worstRatio) / Math.log(LARGE.loss),
    clause:
      doubled === 1 && most
        ? `${many} ${most}`
        : `${many} over twice as badly off${most ? `, up to ${ratioText(worstRatio)}` : ''}`,
    sentence:
      `Worst hit is point ${shortened(worst.id)}: its ${measure} grows ${growth}from ${before} to ${after}. ` +
      `By that measure ${numberText(better)} ${better === 1 ? 'gains' : 'gain'} and ${numberText(worse)} ${worse === 1 ? 'loses' : 'lose'}.`,
  };
}

function costHarm(change: Change) {
  const [before, after] = [change.before.objectives, change.after.objectives];
  if (!before || !after) return undefined;
  const ratioOf = (key: keyof Objectives) => after[key] / before[key];
  const keys = OBJECTIVES.filter((key) => costChange(key, change));
  const dearest = keys.sort((a, b) => ratioOf(b) - ratioOf(a)).at(0);
  if (!dearest) return undefined;
  const nameOf = (key: keyof Objectives) => OBJECTIVE_NAMES[key].toLowerCase();
  return {
    gravity: Math.log(ratioOf(dearest)) / Math.log(LARGE.cost),
    clause: `the ${nameOf(dearest)} rises ${costChange(dearest, change)?.slice(1) ?? ''}`,
    sentence: `Costs: ${keys.map((key) => `${nameOf(key)} ${costChange(key, change) ?? ''}`).join(', ')}.`,
  };
}

export function effectsOf(effects: RungReport['effects']): [Loss, EffectReport][] {
  return [...DISTANCE_LOSSES, 'arbitrary' as const].flatMap((loss) => {
    const effect = effects[loss];
    return effect ? [[loss, effect] satisfies [Loss, EffectReport]] : [];
  });
}

/** How many times a loss grows, rounded away from 1 so that harm is never understated. */
export function ratioText(ratio: number): string {
  if (ratio === Infinity) return '∞';
  const unit = ratio < 2 ? 100 : ratio < 10 ? 10 : 1;
  return `${quantityText(Math.ceil(ratio * unit - 1e-6) / unit)}×`;
}

/** "+4.2%", if both costs are known. */
export function costChange(
  objective: keyof Objectives,
  { before, after }: Pick<Change, 'before' | 'after'>,
): string | undefined {
  if (!before.objectives || !after.objectives) return undefined;
  return changeText(before.objectives[objective], after.objectives[objective]);
}
