/** A growing list of offsets, at four bytes each. */
export class OffsetList {
  length = 0;
  private offsets = new Uint32Array(16);

  push(offset: number): void {
    if (this.length === this.offsets.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.offsets);
      this.offsets = grown;
    }
    this.offsets[this.length++] = offset;
  }

  toArray(): Uint32Array {
    return this.offsets.subarray(0, this.length);
  }
}
