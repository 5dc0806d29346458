/**
 * Renumbers the clusters of `labels` so that as many agents as possible keep their number in
 * `original`. Clusters left without a match are numbered on from the greatest original number.
 */
export function matchLabels(original: Int32Array, labels: Int32Array): Int32Array {
  const overlaps = new Map<number, Map<number, number>>();
  labels.forEach((cluster, i) => {
    const shared = overlaps.get(cluster) ?? new Map<number, number>();
    overlaps.set(cluster, shared.set(original[i], (shared.get(original[i]) ?? 0) + 1));
  });
  const matching = new Matching();
  const clusters = new Map(
    [...overlaps].map(([cluster, shared]) => [cluster, matching.add(shared)]),
  );
  let unused = original.reduce((greatest, label) => Math.max(greatest, label), -1) + 1;
  const numbers = new Map(
    [...clusters].map(([cluster, { match }]) => [cluster, match?.label ?? unused++]),
  );
  return labels.map((cluster) => numbers.get(cluster) ?? cluster);
}

export function movedRows(original: Int32Array, labels: Int32Array): number[] {
  return [...labels.keys()].filter((row) => labels[row] !== original[row]);
}

/** A number that a cluster can take. Without a label, it stands for taking a new one. */
interface Offer {
  readonly label?: number;
  price: number;
  holder?: Bidder;
}

interface Bidder {
  readonly values: Map<Offer, number>;
  match?: Offer;
}

interface Step {
  readonly distance: number;
  readonly bidder: Bidder;
}

/** The Hungarian method by shortest augmenting paths, which only visits overlapping clusters. */
class Matching {
  private readonly offers = new Map<number, Offer>();

  add(shared: Map<number, number>): Bidder {
    const values = new Map<Offer, number>([[{ price: 0 }, 0]]);
    for (const [label, count] of shared) {
      const offer = this.offers.get(label) ?? { label, price: 0 };
      this.offers.set(label, offer);
      values.set(offer, count);
    }
    const bidder = { values };
    augment(bidder);
    return bidder;
  }
}

function augment(newcomer: Bidder): void {
  const frontier = new Map<Offer, Step>();
  const settled = new Map<Offer, Step>();
  let [bidder, base] = [newcomer, 0];
  for (;;) {
    for (const [offer, value] of bidder.values) {
      const distance = base + offer.price - value;
      if (!settled.has(offer) && distance < (frontier.get(offer)?.distance ?? Infinity)) {
        frontier.set(offer, { distance, bidder });
      }
    }
    const [offer, step] = [...frontier].reduce((a, b) => (b[1].distance < a[1].distance ? b : a));
    frontier.delete(offer);
    settled.set(offer, step);
    if (!offer.holder) {
      shiftMatches(offer, step.distance, settled);
      return;
    }
    bidder = offer.holder;
    base = step.distance - offer.price + (bidder.values.get(offer) ?? 0);
  }
}

/** Passes each offer on the path that ends at `free` to the bidder that reached it. */
function shiftMatches(free: Offer, length: number, settled: Map<Offer, Step>): void {
  for (const [offer, { distance }] of settled) offer.price += length - distance;
  let offer: Offer | undefined = free;
  while (offer) {
    const bidder: Bidder | undefined = settled.get(offer)?.bidder;
    if (!bidder) return;
    offer.holder = bidder;
    [offer, bidder.match] = [bidder.match, offer];
  }
}
