/** Many sets of small integers in one array: a row of bits for each. */
export class BitMatrix {
  private readonly width: number;
  private readonly words: Int32Array;
  /** The lists that `sharedMembers` has made, by hash. A collision only means less sharing. */
  private readonly lists = new Map<number, { words: Int32Array; members: readonly number[] }>();

  constructor(rows: number, columns: number) {
    this.width = (columns + 31) >>> 5;
    this.words = new Int32Array(rows * this.width);
  }

  has(row: number, column: number): boolean {
    return (this.words[row * this.width + (column >>> 5)] & (1 << column)) !== 0;
  }

  add(row: number, column: number): void {
    this.words[row * this.width + (column >>> 5)] |= 1 << column;
  }

  clear(row: number): void {
    this.words.fill(0, row * this.width, (row + 1) * this.width);
  }

  /** Adds the members of a row of `source`, which must have as many columns. */
  addAll(row: number, source: BitMatrix, sourceRow: number): void {
    const { words, width } = this;
    const added = source.words;
    for (let to = row * width, from = sourceRow * width, end = to + width; to < end; ) {
      words[to++] |= added[from++];
    }
  }

  intersects(row: number, otherRow: number): boolean {
    const { words, width } = this;
    for (let word = 0; word < width; word++) {
      if (words[row * width + word] & words[otherRow * width + word]) return true;
    }
    return false;
  }

  /** Like `members`, but equal rows get one list. A large grammar has thousands of such rows. */
  sharedMembers(row: number): readonly number[] {
    const { words, width } = this;
    const first = row * width;
    let hash = 0;
    for (let word = 0; word < width; word++)
      hash = Math.imul(hash ^ (hash >>> 13), 31) + words[first + word];
    const known = this.lists.get(hash | 0);
    let same = 0;
    while (known && same < width && known.words[same] === words[first + same]) same++;
    if (known && same === width) return known.members;
    const members = this.members(row);
    this.lists.set(hash | 0, { words: words.slice(first, first + width), members });
    return members;
  }

  /** The members of a row, ascending. */
  members(row: number): number[] {
    const { words, width } = this;
    const members: number[] = [];
    for (let word = 0; word < width; word++) {
      for (let bits = words[row * width + word]; bits !== 0; bits &= bits - 1) {
        members.push(word * 32 + 31 - Math.clz32(bits & -bits));
      }
    }
    return members;
  }
}
