import { add, emptyBitset, has, lowestMember, membersOf, remove, type Bitset } from './bitset';
import type { ConflictGraph } from './conflictGraph';

const NONE = -1;

/**
 * A flow in which each vertex sends up to its weight to vertices it conflicts with, and receives
 * up to its weight. Each unit has an end outside any conflict-free group, and an agent carries at
 * most two ends, so such a group leaves out at least half the flow: the linear programming bound.
 *
 * One flow serves a whole search, since it stays valid when vertices come back.
 */
export class ConflictFlow {
  /** Steps taken since the caller last reset this. */
  steps = 0;
  private total = 0;
  private readonly sent: Float64Array;
  private readonly received: Float64Array;
  /** For each vertex, who sends to it and how much. */
  private readonly senders: number[][];
  private readonly amounts: number[][];
  private readonly hasRoom: Bitset;
  private readonly reachedSenders: Bitset;
  private readonly unreachedReceivers: Bitset;
  /** The search tree: a sender is reached through the receiver that it would stop sending to. */
  private readonly viaReceiver: Int32Array;
  private readonly viaSender: Int32Array;
  private readonly queue: Int32Array;

  constructor(private readonly graph: ConflictGraph) {
    const { size } = graph;
    this.sent = new Float64Array(size);
    this.received = new Float64Array(size);
    this.senders = Array.from({ length: size }, () => []);
    this.amounts = Array.from({ length: size }, () => []);
    this.hasRoom = emptyBitset(size);
    this.reachedSenders = emptyBitset(size);
    this.unreachedReceivers = emptyBitset(size);
    this.viaReceiver = new Int32Array(size);
    this.viaSender = new Int32Array(size);
    this.queue = new Int32Array(size);
  }

  /** Whether the flow among `vertices` can exceed `limit`. If not, it is left at its maximum. */
  exceeds(vertices: Bitset, limit: number): boolean {
    this.restrictTo(vertices);
    const sources = membersOf(vertices);
    for (let grew = true; grew;) {
      grew = false;
      this.reachedSenders.fill(0);
      this.unreachedReceivers.set(vertices);
      for (const source of sources) {
        while (this.sent[source] < this.graph.weights[source] && this.augmentFrom(source)) {
          if (this.total > limit) return true;
          grew = true;
        }
      }
    }
    return this.total > limit;
  }

  /**
   * After `exceeds` said no: 1 or -1 if the linear programme takes or leaves the vertex whole, else
   * 0. Some heaviest conflict-free group agrees with all of those (Nemhauser and Trotter).
   */
  sideOf(vertex: number): number {
    return +has(this.reachedSenders, vertex) - +!has(this.unreachedReceivers, vertex);
  }

  private restrictTo(vertices: Bitset): void {
    const { size, weights } = this.graph;
    this.hasRoom.fill(0);
    for (let receiver = 0; receiver < size; receiver++) {
      const stays = has(vertices, receiver);
      const senders = this.senders[receiver];
      for (let position = senders.length - 1; position >= 0; position--) {
        if (stays && has(vertices, senders[position])) continue;
        const amount = this.amounts[receiver][position];
        this.sent[senders[position]] -= amount;
        this.received[receiver] -= amount;
        this.total -= amount;
        this.change(senders[position], receiver, -amount);
      }
      if (stays && this.received[receiver] < weights[receiver]) add(this.hasRoom, receiver);
    }
    this.steps += 10 * size;
  }

  /** Searches breadth first, past what earlier searches of this round have reached. */
  private augmentFrom(source: number): boolean {
    const { conflicts, words } = this.graph;
    const { queue, unreachedReceivers, reachedSenders } = this;
    add(reachedSenders, source);
    this.viaReceiver[source] = NONE;
    if (this.sendFrom(source)) return true;
    queue[0] = source;
    for (let head = 0, tail = 1; head < tail; head++) {
      const sender = queue[head];
      this.steps += 2 * words;
      for (let word = 0; word < words; word++) {
        let bits = conflicts[sender * words + word] & unreachedReceivers[word];
        for (; bits !== 0; bits &= bits - 1) {
          const receiver = lowestMember(word, bits);
          remove(unreachedReceivers, receiver);
          this.viaSender[receiver] = sender;
          this.steps += 10 * this.senders[receiver].length;
          for (const next of this.senders[receiver]) {
            if (has(reachedSenders, next)) continue;
            add(reachedSenders, next);
            this.viaReceiver[next] = receiver;
            if (this.sendFrom(next)) return true;
            queue[tail++] = next;
          }
        }
      }
    }
    return false;
  }

  /** If `sender` conflicts with a vertex that has room, pushes flow there along the search tree. */
  private sendFrom(sender: number): boolean {
    const { conflicts, words } = this.graph;
    this.steps += 2 * words + 10;
    for (let word = 0; word < words; word++) {
      const bits = conflicts[sender * words + word] & this.hasRoom[word];
      if (bits === 0) continue;
      this.push(sender, lowestMember(word, bits));
      return true;
    }
    return false;
  }

  private push(lastSender: number, sink: number): void {
    const { weights } = this.graph;
    const { viaReceiver, viaSender } = this;
    let amount = weights[sink] - this.received[sink];
    let source = lastSender;
    for (; viaReceiver[source] !== NONE; source = viaSender[viaReceiver[source]]) {
      const receiver = viaReceiver[source];
      amount = Math.min(amount, this.amounts[receiver][this.senders[receiver].indexOf(source)]);
    }
    amount = Math.min(amount, weights[source] - this.sent[source]);

    this.change(lastSender, sink, amount);
    for (let sender = lastSender; sender !== source; sender = viaSender[viaReceiver[sender]]) {
      const receiver = viaReceiver[sender];
      this.change(sender, receiver, -amount);
      this.change(viaSender[receiver], receiver, amount);
    }
    this.sent[source] += amount;
    this.received[sink] += amount;
    this.total += amount;
    if (this.received[sink] === weights[sink]) remove(this.hasRoom, sink);
    this.steps += 40;
  }

  private change(sender: number, receiver: number, by: number): void {
    const senders = this.senders[receiver];
    const amounts = this.amounts[receiver];
    const position = senders.indexOf(sender);
    if (position < 0) {
      senders.push(sender);
      amounts.push(by);
    } else if ((amounts[position] += by) === 0) {
      senders[position] = senders[senders.length - 1];
      amounts[position] = amounts[amounts.length - 1];
      senders.pop();
      amounts.pop();
    }
  }
}
