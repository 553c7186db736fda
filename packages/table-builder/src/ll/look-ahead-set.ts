interface Member<Token> {
  readonly tokens: readonly Token[];
  readonly repetitive: boolean;
}

interface TrieNode<Token> {
  member?: Member<Token>;
  children?: Map<Token, TrieNode<Token>>;
}

/**
 * A set of token sequences, each cut to `maxLength`, in the order of insertion. It is a trie, so a
 * look-up costs the length of a sequence and not the size of the set. The empty sequence is a member
 * like any other. Tokens are compared as the keys of a `Map` are.
 */
export class LookAheadSet<Token = string> implements Iterable<readonly Token[]> {
  /** The k of LL(k). */
  readonly maxLength: number;
  private root: TrieNode<Token> = {};
  private members: Member<Token>[] = [];

  constructor(maxLength: number, sequences: Iterable<readonly Token[]> = []) {
    if (!Number.isInteger(maxLength) || maxLength < 0) {
      throw new RangeError(`the maximum length must be a whole number, not ${maxLength}`);
    }
    this.maxLength = maxLength;
    this.addAll(sequences);
  }

  /** The number of sequences. */
  get size(): number {
    return this.members.length;
  }

  /** Adds a sequence, cut to `maxLength`. One that is there already keeps its flag. */
  add(sequence: readonly Token[], repetitive = false): this {
    const length = Math.min(sequence.length, this.maxLength);
    let node = this.root;
    for (let i = 0; i < length; i++) {
      node.children ??= new Map();
      let child = node.children.get(sequence[i]);
      if (!child) {
        child = { member: undefined, children: undefined };
        node.children.set(sequence[i], child);
      }
      node = child;
    }
    if (!node.member) {
      node.member = { tokens: sequence.slice(0, length), repetitive };
      this.members.push(node.member);
    }
    return this;
  }

  /** Adds each sequence. Those of another set keep their flags. */
  addAll(sequences: Iterable<readonly Token[]>): this {
    if (sequences instanceof LookAheadSet) {
      for (const { tokens, repetitive } of sequences.members) this.add(tokens, repetitive);
    } else {
      for (const sequence of sequences) this.add(sequence);
    }
    return this;
  }

  /** Adds the empty sequence. */
  addEmpty(): this {
    return this.add([]);
  }

  /** Removes each sequence that is a member. The others keep their order and their flags. */
  removeAll(sequences: Iterable<readonly Token[]>): this {
    const removed = new Set(Array.from(sequences, (sequence) => this.nodeAt(sequence)?.member));
    const kept = this.members.filter((member) => !removed.has(member));
    // The trie is built anew, since look-ups rely on every branch leading to a member.
    this.root = {};
    this.members = [];
    for (const { tokens, repetitive } of kept) this.add(tokens, repetitive);
    return this;
  }

  /** Whether just this sequence is a member. */
  has(sequence: readonly Token[]): boolean {
    return this.nodeAt(sequence)?.member !== undefined;
  }

  /** Whether this sequence, or without one any member, is flagged as coming from a repetition. */
  isRepetitive(sequence?: readonly Token[]): boolean {
    if (sequence === undefined) return this.members.some(({ repetitive }) => repetitive);
    return this.nodeAt(sequence)?.member?.repetitive ?? false;
  }

  /** The length of the shortest member, or 0 if there is none. */
  getMinLength(): number {
    return this.members.reduce(
      (min, { tokens }) => Math.min(min, tokens.length),
      this.getMaxLength(),
    );
  }

  /** The length of the longest member, or 0 if there is none. */
  getMaxLength(): number {
    return this.members.reduce((max, { tokens }) => Math.max(max, tokens.length), 0);
  }

  /** The distinct first tokens, ready for a tokenizer's `hasNext`. */
  getInitialTokens(): Token[] {
    return [...(this.root.children?.keys() ?? [])];
  }

  /** Whether some member is a prefix of the coming tokens. It reads no more of them than it must. */
  isNext(coming: Iterable<Token>): boolean {
    let node: TrieNode<Token> | undefined = this.root;
    if (!node.member && node.children) {
      for (const token of coming) {
        node = node.children?.get(token);
        if (!node || node.member) break;
      }
    }
    return node?.member !== undefined;
  }

  /** Whether the two sets have a member in common. */
  hasIntersection(other: LookAheadSet<Token>): boolean {
    return this.members.some(({ tokens }) => other.has(tokens));
  }

  /** The same as `hasIntersection`. */
  intersects(other: LookAheadSet<Token>): boolean {
    return this.hasIntersection(other);
  }

  /** The common members. One is repetitive if it is so in both sets. */
  createIntersection(other: LookAheadSet<Token>): LookAheadSet<Token> {
    const result = new LookAheadSet<Token>(this.maxLength);
    for (const { tokens, repetitive } of this.members) {
      if (other.has(tokens)) result.add(tokens, repetitive && other.isRepetitive(tokens));
    }
    return result;
  }

  /** Whether a member of one set is a prefix of a member of the other. */
  hasOverlap(other: LookAheadSet<Token>): boolean {
    return this.members.some(({ tokens }) => other.overlaps(tokens));
  }

  /** The same as `hasOverlap`. */
  isOverlap(other: LookAheadSet<Token>): boolean {
    return this.hasOverlap(other);
  }

  /** The members that are a prefix of one of `other`, or have one of `other` as a prefix. */
  createOverlaps(other: LookAheadSet<Token>): LookAheadSet<Token> {
    const result = new LookAheadSet<Token>(this.maxLength);
    for (const { tokens, repetitive } of this.members) {
      if (other.overlaps(tokens)) result.add(tokens, repetitive);
    }
    return result;
  }

  /**
   * Each member followed by each of `other`, cut to `maxLength`. If one set has no members, the
   * result is a copy of the other.
   */
  createCombination(other: LookAheadSet<Token>): LookAheadSet<Token> {
    if (this.size === 0) return other.cutTo(other.maxLength);
    if (other.size === 0) return this.cutTo(this.maxLength);
    const result = new LookAheadSet<Token>(this.maxLength);
    const tailsByRoom: LookAheadSet<Token>[] = [];
    for (const { tokens, repetitive } of this.members) {
      const room = this.maxLength - tokens.length;
      if (room === 0) {
        result.add(tokens, repetitive);
        continue;
      }
      tailsByRoom[room] ??= room < other.maxLength ? other.cutTo(room) : other;
      for (const tail of tailsByRoom[room].members) {
        result.add(tokens.concat(tail.tokens), repetitive || tail.repetitive);
      }
    }
    return result;
  }

  /** The tails of the members that begin with `token`. Its `maxLength` is one less. */
  createNextSet(token: Token): LookAheadSet<Token> {
    const next = this.root.children?.get(token);
    const result = new LookAheadSet<Token>(Math.max(0, this.maxLength - 1));
    for (const { tokens, repetitive } of next ? this.members : []) {
      if (tokens.length > 0 && this.root.children?.get(tokens[0]) === next) {
        result.add(tokens.slice(1), repetitive);
      }
    }
    return result;
  }

  /**
   * What is left of each member after each prefix of it that `prefixes` has. If that set has no
   * members, the result is a copy of this one.
   */
  createFilter(prefixes: LookAheadSet<Token>): LookAheadSet<Token> {
    if (prefixes.size === 0) return this.cutTo(this.maxLength);
    const result = new LookAheadSet<Token>(this.maxLength);
    for (const { tokens, repetitive } of this.members) {
      let node: TrieNode<Token> | undefined = prefixes.root;
      for (let length = 0; node && length <= tokens.length; length++) {
        if (node.member) result.add(tokens.slice(length), repetitive);
        node = node.children?.get(tokens[length]);
      }
    }
    return result;
  }

  /** A copy in which every member is flagged as repetitive. */
  createRepetitive(): LookAheadSet<Token> {
    const result = new LookAheadSet<Token>(this.maxLength);
    for (const { tokens } of this.members) result.add(tokens, true);
    return result;
  }

  /** The members, in the order in which they were added. */
  *[Symbol.iterator](): Iterator<readonly Token[]> {
    for (const { tokens } of this.members) yield tokens;
  }

  /** The members as `{(a b), (c), ()}`. */
  toString(): string {
    return `{${this.members.map(({ tokens }) => `(${tokens.map(String).join(" ")})`).join(", ")}}`;
  }

  private cutTo(maxLength: number): LookAheadSet<Token> {
    return new LookAheadSet<Token>(maxLength, this);
  }

  private overlaps(sequence: readonly Token[]): boolean {
    return this.isNext(sequence) || (this.size > 0 && this.nodeAt(sequence) !== undefined);
  }

  private nodeAt(sequence: readonly Token[]): TrieNode<Token> | undefined {
    let node: TrieNode<Token> | undefined = this.root;
    for (let i = 0; node && i < sequence.length; i++) node = node.children?.get(sequence[i]);
    return node;
  }
}
