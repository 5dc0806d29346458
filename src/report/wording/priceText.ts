import type { PriceReport } from '../audit/model';
import { percentText, quantityText, shortened } from './phrases';

/** Runs of k-means differ by more than this among themselves. */
const NO_PRICE = 1.005;

/** "2.1× that of k-means", "about 4% above that of k-means", or undefined for no price. */
export function priceAmountText(
  { ratio, isSampled }: PriceReport,
  baseline = 'k-means',
): string | undefined {
  if (ratio < NO_PRICE) return undefined;
  const about = isSampled ? 'about ' : '';
  return ratio < 1.995
    ? `${about}${Math.round(100 * (ratio - 1))}% above that of ${baseline}`
    : `${about}${quantityText(ratio, 2)}× that of ${baseline}`;
}

export function priceText(price: PriceReport): string {
  const amount = priceAmountText(price);
  if (!amount) return 'Its clusters are as compact as those of k-means.';
  const { loosest } = price;
  const blame = loosest
    ? ` Cluster ${shortened(loosest.name)} is loose: it has ${percentText(loosest.points)} of the points and ${percentText(loosest.cost)} of the inertia.`
    : '';
  return `The price: its inertia is ${amount}.${blame}`;
}
