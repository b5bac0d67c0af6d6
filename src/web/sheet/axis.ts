/** Where the rows, or the columns, of a sheet lie, in pixels. */
export class Axis {
  private readonly starts = [0];

  /** @param sizes From the first line on. All later lines have the standard size. */
  constructor(
    sizes: number[],
    private readonly standard: number,
  ) {
    sizes.forEach((size, index) => this.starts.push(this.starts[index] + size));
  }

  start(index: number): number {
    const last = this.starts.length - 1;
    return index <= last ? this.starts[index] : this.starts[last] + (index - last) * this.standard;
  }

  size(index: number, count: number = 1): number {
    return this.start(index + count) - this.start(index);
  }

  indexAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    const beyond = offset - this.starts[high];
    if (beyond >= 0) return high + Math.floor(beyond / this.standard);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
