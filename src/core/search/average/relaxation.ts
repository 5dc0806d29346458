import { selectLeast } from '../../kernels/selection';
import { invert } from './invert';
import { SIZE_CONSTRAINT, type Node } from './node';
import type { FiniteDeviation } from './rowCache';

const MAX_PIVOTS = 40;
const MAX_TIGHT = 64;
const NEGLIGIBLE = 1e-11;

/** What is wrong with the present solution: a broken constraint, or a basic amount out of bounds. */
type Fault =
  | { readonly by: number; readonly constraint: number }
  | { readonly by: number; readonly basic: number; readonly direction: 1 | -1 };

/**
 * The linear programme at a node. Member i needs Σⱼ xⱼ (d(i,j) / allowanceᵢ − 1) < 0; the
 * programme makes the largest of those sums least, by the dual simplex method with long steps.
 *
 * No verdict rests on that method's accuracy. It only proposes multipliers: any non-negative ones
 * give a weighted sum of the constraints whose least value is a valid bound.
 */
export class Relaxation {
  /** Steps taken since the caller last reset this. */
  steps = 0;
  /** Each variable's coefficient in the weighted sum of the constraints. */
  private readonly prices: Float64Array;
  private readonly priceChanges: Float64Array;
  private readonly stepLengths: Float64Array;
  private readonly stepWeights: Float64Array;
  private readonly stepVariables: Int32Array;
  private readonly inverse = new Float64Array(MAX_TIGHT ** 2);
  private readonly pivotRows = new Int32Array(MAX_TIGHT);
  private readonly multipliers = new Float64Array(MAX_TIGHT + 1);
  private readonly direction = new Float64Array(MAX_TIGHT + 1);
  private readonly slack = new Float64Array(MAX_TIGHT);

  constructor(private readonly deviation: FiniteDeviation) {
    const count = deviation.sites.length;
    this.prices = new Float64Array(count);
    this.priceChanges = new Float64Array(count);
    this.stepLengths = new Float64Array(count);
    this.stepWeights = new Float64Array(count);
    this.stepVariables = new Int32Array(count);
  }

  /** False if the node holds no deviation. Otherwise narrows its bounds and sets `taken`. */
  admits(node: Node): boolean {
    let room = 0;
    for (let variable = 0; variable < node.count; variable++) room += node.most[variable];
    if (room < this.deviation.threshold) return false;
    for (let pivots = 0; ; pivots++) {
      this.findMultipliers(node);
      const bound = this.price(node);
      if (bound >= 0) return false;
      const fault = this.findFault(node);
      if (!fault || pivots === MAX_PIVOTS || !this.pivot(node, fault)) {
        this.narrow(node, -bound);
        return true;
      }
    }
  }

  private coefficient(constraint: number, candidate: number): number {
    if (constraint === SIZE_CONSTRAINT) return -1;
    const { rows, allowance } = this.deviation;
    return rows.of(constraint)[candidate] / allowance[constraint] - 1;
  }

  /** Column 0 of the basis matrix is the objective; the others are the basic amounts. */
  private findMultipliers(node: Node): void {
    const { inverse } = this;
    const order = node.tight.length;
    node.tight.forEach((constraint, row) => {
      inverse[row * order] = constraint === SIZE_CONSTRAINT ? 0 : -1;
      node.basis.forEach((variable, column) => {
        inverse[row * order + column + 1] = this.coefficient(constraint, node.candidates[variable]);
      });
    });
    this.steps += order ** 3 + 100;
    if (invert(inverse, order, this.pivotRows)) {
      for (let row = 0; row < order; row++) this.multipliers[row] = Math.max(0, -inverse[row]);
    } else {
      node.tight = node.members.slice(-1);
      node.basis = [];
      this.findMultipliers(node);
    }
  }

  /** Writes the weighted sum of `constraints` to `out`. */
  private combine(node: Node, constraints: number[], factors: Float64Array, out: Float64Array) {
    const { candidates, count } = node;
    let constant = 0;
    for (let row = 0; row < constraints.length; row++) constant -= factors[row];
    out.fill(constant, 0, count);
    for (let row = 0; row < constraints.length; row++) {
      const member = constraints[row];
      if (member === SIZE_CONSTRAINT || factors[row] === 0) continue;
      const factor = factors[row] / this.deviation.allowance[member];
      const distances = this.deviation.rows.of(member);
      for (let variable = 0; variable < count; variable++)
        out[variable] += factor * distances[candidates[variable]];
    }
    this.steps += count * constraints.length;
  }

  /** Sets the prices and the amounts that suit them; returns the bound that they prove. */
  private price(node: Node): number {
    const { prices } = this;
    const { least, most, taken, count, tight } = node;
    this.combine(node, tight, this.multipliers, prices);
    const sizeRow = tight.indexOf(SIZE_CONSTRAINT);
    let bound = sizeRow < 0 ? 0 : this.multipliers[sizeRow] * this.deviation.threshold;
    for (let variable = 0; variable < count; variable++) {
      const price = prices[variable];
      const cheapest = least[variable] + (most[variable] - least[variable]) * +(price < 0);
      bound += price * cheapest;
      // At a price of nothing either bound will do, and the last pivot chose between them.
      if (Math.abs(price) > NEGLIGIBLE) taken[variable] = cheapest;
      else taken[variable] = taken[variable] > least[variable] ? most[variable] : least[variable];
    }
    this.steps += 3 * count;
    return bound;
  }

  /** How far `taken` is beyond a constraint's right-hand side, the objective aside. */
  private excess(node: Node, constraint: number, size: number): number {
    if (constraint === SIZE_CONSTRAINT) return this.deviation.threshold - size;
    const { candidates, taken, count } = node;
    const distances = this.deviation.rows.of(constraint);
    let total = 0;
    for (let variable = 0; variable < count; variable++)
      total += taken[variable] * distances[candidates[variable]];
    this.steps += count;
    return total / this.deviation.allowance[constraint] - size;
  }

  /** Solves for the basic amounts, and returns what is most wrong with the solution. */
  private findFault(node: Node): Fault | undefined {
    const { tight, basis, taken, least, most, count } = node;
    const order = tight.length;
    for (const variable of basis) taken[variable] = 0;
    let size = 0;
    for (let variable = 0; variable < count; variable++) size += taken[variable];
    tight.forEach((constraint, row) => (this.slack[row] = -this.excess(node, constraint, size)));
    const solved = (column: number) => {
      let value = 0;
      for (let row = 0; row < order; row++)
        value += this.inverse[column * order + row] * this.slack[row];
      return value;
    };

    let fault: Fault | undefined;
    let worst = NEGLIGIBLE * this.deviation.threshold;
    for (let basic = 0; basic < basis.length; basic++) {
      const variable = basis[basic];
      taken[variable] = solved(basic + 1);
      size += taken[variable];
      const by = Math.max(least[variable] - taken[variable], taken[variable] - most[variable]);
      if (by > worst)
        fault = { by: (worst = by), basic, direction: taken[variable] < least[variable] ? 1 : -1 };
    }
    if (fault || order === MAX_TIGHT) return fault;
    const objective = solved(0);
    for (const constraint of [SIZE_CONSTRAINT, ...node.members]) {
      if (tight.includes(constraint)) continue;
      const by =
        this.excess(node, constraint, size) - (constraint === SIZE_CONSTRAINT ? 0 : objective);
      if (by > worst) fault = { by: (worst = by), constraint };
    }
    return fault;
  }

  /** Moves the multipliers against the fault for as long as the bound rises. False if it cannot. */
  private pivot(node: Node, fault: Fault): boolean {
    const constraints = 'constraint' in fault ? [...node.tight, fault.constraint] : node.tight;
    this.findDirection(node, fault);
    this.combine(node, constraints, this.direction, this.priceChanges);

    let longest = Infinity;
    let loosened = -1;
    for (let row = 0; row < node.tight.length; row++) {
      const length = this.multipliers[row] / -this.direction[row];
      if (this.direction[row] < -NEGLIGIBLE && length < longest)
        [longest, loosened] = [length, row];
    }
    const entering = this.flipAmounts(node, fault.by, longest);
    if (entering === undefined && loosened < 0) return false;

    if ('constraint' in fault) {
      node.tight = constraints;
    } else {
      const [variable] = node.basis.splice(fault.basic, 1);
      node.taken[variable] = fault.direction > 0 ? node.least[variable] : node.most[variable];
    }
    if (entering === undefined) node.tight.splice(loosened, 1);
    else node.basis.push(entering);
    return true;
  }

  /** The change of multipliers that keeps the prices of the other basic amounts at nothing. */
  private findDirection(node: Node, fault: Fault): void {
    const { direction, inverse } = this;
    const order = node.tight.length;
    direction.fill(0, 0, order);
    direction[order] = 1;
    const addColumn = (column: number, factor: number) => {
      for (let row = 0; row < order; row++)
        direction[row] += factor * inverse[column * order + row];
    };
    if ('basic' in fault) {
      addColumn(fault.basic + 1, fault.direction);
      return;
    }
    if (fault.constraint !== SIZE_CONSTRAINT) addColumn(0, 1);
    node.basis.forEach((variable, basic) => {
      addColumn(basic + 1, -this.coefficient(fault.constraint, node.candidates[variable]));
    });
  }

  /**
   * Along the step, each price that changes sign sends its amount to the other bound and mends part
   * of the fault. Returns the variable that mends the rest, if that happens within `longest`.
   */
  private flipAmounts(node: Node, fault: number, longest: number): number | undefined {
    const { prices, priceChanges, stepLengths, stepWeights, stepVariables } = this;
    const { least, most, taken, count } = node;
    for (const variable of node.basis) priceChanges[variable] = 0;
    let steps = 0;
    for (let variable = 0; variable < count; variable++) {
      const change = priceChanges[variable];
      const mends = change * (2 * taken[variable] - least[variable] - most[variable]);
      const length = -prices[variable] / change;
      stepLengths[steps] = length;
      stepWeights[steps] = mends;
      stepVariables[steps] = variable;
      steps += +(mends > NEGLIGIBLE) & +(length <= longest);
    }
    this.steps += 3 * count + 10 * steps;
    const length = selectLeast(stepLengths, stepWeights, steps, fault).rim;
    const flip = (variable: number) =>
      (taken[variable] = least[variable] + most[variable] - taken[variable]);
    const tied: number[] = [];
    for (let step = 0; step < steps; step++) {
      if (stepLengths[step] === length) tied.push(step);
      if (!(stepLengths[step] < length)) continue;
      flip(stepVariables[step]);
      fault -= stepWeights[step];
    }
    for (const step of tied) {
      fault -= stepWeights[step];
      if (fault <= 0 || step === tied.at(-1)) return stepVariables[step];
      flip(stepVariables[step]);
    }
    return undefined;
  }

  /** Each agent taken or left against its price uses up that much of the room below 0. */
  private narrow(node: Node, room: number): void {
    const { prices } = this;
    const { least, most, taken, count } = node;
    for (let variable = 0; variable < count; variable++) {
      const price = prices[variable];
      if (Math.abs(price) * (most[variable] - least[variable]) <= room) continue;
      const affordable = Math.floor(room / Math.abs(price));
      if (price > 0) most[variable] = least[variable] + affordable;
      else if (price < 0) least[variable] = most[variable] - affordable;
    }
    for (const variable of node.basis) {
      const whole = Math.round(taken[variable]);
      const amount = Math.abs(taken[variable] - whole) < 1e-7 ? whole : taken[variable];
      taken[variable] =
        amount > least[variable] ? Math.min(amount, most[variable]) : least[variable];
    }
    this.steps += 2 * count;
  }
}
