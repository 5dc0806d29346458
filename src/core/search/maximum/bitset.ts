export type Bitset = Int32Array;

export function emptyBitset(size: number): Bitset {
  return new Int32Array((size + 31) >> 5);
}

export function has(set: Bitset, member: number): boolean {
  return (set[member >> 5] & (1 << member)) !== 0;
}

export function add(set: Bitset, member: number): void {
  set[member >> 5] |= 1 << member;
}

export function remove(set: Bitset, member: number): void {
  set[member >> 5] &= ~(1 << member);
}

/** The member that the lowest bit of a set's `word`-th word stands for. */
export function lowestMember(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}

export function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function membersOf(set: Bitset): number[] {
  const members: number[] = [];
  for (let word = 0; word < set.length; word++) {
    for (let bits = set[word]; bits !== 0; bits &= bits - 1) members.push(lowestMember(word, bits));
  }
  return members;
}
