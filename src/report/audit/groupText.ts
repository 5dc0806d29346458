import { TOLERANCE } from '../../core/factor';
import type { Reading } from '../../formats/model';
import { gainText, LOSS_MEANINGS } from '../wording/factorText';
import { listed, numberText, quantityText } from '../wording/phrases';
import type { Finding, Findings } from './model';
import type { Violation } from './verdict';

const MOST_CLUSTERS = 4;
const KILOMETRES = ' km';

/** "cluster 2" or "clusters 1 and 4". */
export function originText(clusters: readonly string[]): string {
  const areNumbers = clusters.every((name) => Number.isFinite(Number(name)));
  const names = areNumbers ? clusters.toSorted((a, b) => Number(a) - Number(b)) : clusters;
  return `${names.length === 1 ? 'cluster' : 'clusters'} ${listed(names, MOST_CLUSTERS)}`;
}

/** How the threshold comes about: "150 / 5", or "4 / 3, rounded up". */
export function entitlementText({ n, k, delta, threshold }: Findings): string {
  const quotient = `${delta === 1 ? '' : `${delta} × `}${numberText(n)} / ${numberText(k)}`;
  return threshold - (delta * n) / k > TOLERANCE ? `${quotient}, rounded up` : quotient;
}

/** "1.44×", "at least 1.44×" or "infinitely", to go before "better off". */
export function timesText({ lower, exact }: Finding, alpha: number): string {
  if (lower === Infinity) return 'infinitely';
  return `${exact ? '' : 'at least '}${gainText(lower, alpha)}`;
}

/** What leaving would do for the group, in the units of the data where its losses are known. */
export function stakesText(violation: Violation, { reading, alpha }: Findings): string {
  const { criterion, loss, coalition } = violation;
  if (!coalition.losses) {
    return `In a cluster of their own, each would be ${timesText({ ...violation, exact: false }, alpha)} better off (${LOSS_MEANINGS[loss]}).`;
  }
  const [before, after] = distinctTexts(coalition.losses.now, coalition.losses.together);
  const unit = unitOf(reading, after);
  // A long unit is said once.
  const [now, together] = [before + (unit === KILOMETRES ? unit : ''), after + unit];
  const whose = criterion === 'fjr' ? 'their' : 'for the member who gains least, the';
  const [most, least] =
    criterion === 'fjr' ? ['at most ', before === '∞' ? '' : ' or more'] : ['', ''];
  const outcome = {
    maximum: `farthest cluster-mate would be ${most}${together} away`,
    average: `average cluster-mate would be ${most}${together} away`,
    arbitrary: `loss would be ${most}${together}`,
  }[loss];
  return `In a cluster of their own, ${whose} ${outcome}, not ${now}${least}.`;
}

/** With as many digits as it takes to tell the two apart. */
function distinctTexts(a: number, b: number): [string, string] {
  let digits = 3;
  while (digits < 12 && quantityText(a, digits) === quantityText(b, digits)) digits++;
  return [quantityText(a, digits), quantityText(b, digits)];
}

/** Otherwise a distance is in the data's own units, which the files do not name. */
function unitOf({ metric, scale, axes }: Reading, amount: string): string {
  if (metric === 'haversine') return KILOMETRES;
  if (scale !== 'standard' || metric === 'cosine' || axes) return '';
  return amount === '1' ? ' standard deviation' : ' standard deviations';
}
