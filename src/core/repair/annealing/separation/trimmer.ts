import type { Sample } from '../sample';

/** A sum that has shrunk to this share of its start is mostly rounding, and is added up again. */
const CANCELLATION = 1e-10;

/** Cuts sets of points down to cohesive groups that weigh `threshold` or more. */
export class Trimmer {
  private readonly terms: Float64Array;
  /** By point, its weighted sum of terms within the group. */
  private readonly strains: Float64Array;

  constructor(
    private readonly sample: Sample,
    private readonly threshold: number,
  ) {
    this.terms = new Float64Array(sample.table.length);
    this.strains = new Float64Array(sample.size);
  }

  /** Sets how much each pair of points strains both. */
  setTerms(termOf: (distance: number, p: number, q: number) => number): void {
    const { terms } = this;
    const { size, table } = this.sample;
    for (let p = 0; p < size; p++) {
      for (let q = 0; q < p; q++) {
        terms[p * size + q] = terms[q * size + p] = termOf(table[p * size + q], p, q);
      }
    }
  }

  /** Drops the worst-placed members for as long as enough remain. The result is ascending. */
  trim(members: number[]): number[] | undefined {
    const { strains, terms } = this;
    const { size, weights } = this.sample;
    let weight = this.weightOf(members);
    if (weight < this.threshold) return undefined;
    let initial = Infinity;
    for (;;) {
      let worst = this.placeOfWorst(members);
      if (!(strains[members[worst]] >= initial * CANCELLATION)) {
        this.addUp(members);
        worst = this.placeOfWorst(members);
        initial = strains[members[worst]];
      }
      const dropped = members[worst];
      if (weight - weights[dropped] < this.threshold) return members.sort((a, b) => a - b);
      members[worst] = members[members.length - 1];
      members.pop();
      weight -= weights[dropped];
      for (const p of members) strains[p] -= terms[dropped * size + p] * weights[dropped];
    }
  }

  private weightOf(members: number[]): number {
    return members.reduce((sum, point) => sum + this.sample.weights[point], 0);
  }

  private placeOfWorst(members: number[]): number {
    const { strains } = this;
    let worst = 0;
    let most = -Infinity;
    for (let at = 0; at < members.length; at++) {
      const strain = strains[members[at]];
      if (strain < most) continue;
      worst = at;
      most = strain;
    }
    return worst;
  }

  private addUp(members: number[]): void {
    const { strains, terms } = this;
    const { size, weights } = this.sample;
    for (let a = 0; a < members.length; a++) {
      const p = members[a];
      let strain = 0;
      for (let b = 0; b < a; b++) {
        const q = members[b];
        strain += terms[p * size + q] * weights[q];
        strains[q] += terms[p * size + q] * weights[p];
      }
      strains[p] = strain;
    }
  }
}
