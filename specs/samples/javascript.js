// Counts the words of some texts, a few at a time.
const WORD = /[\p{L}']+/gu

class Tally extends Map {
  static #made = 0
  #total = 0

  constructor(entries = []) {
    super(entries)
    Tally.#made++
  }

  get total() { return this.#total }

  add(word, count = 1) {
    this.#total += count
    return this.set(word, (this.get(word) ?? 0) + count)
  }

  *[Symbol.iterator]() {
    yield* [...this.entries()].sort(([, a], [, b]) => b - a)
  }
}

async function count(sources, { limit = 10, ...rest } = {}) {
  const tally = new Tally;
  reading: for await (const text of sources) {
    for (const [word] of text.matchAll(WORD)) {
      if (word === rest.stop?.word) break reading;
      else if (!/^'+$/.test(word)) tally.add(word.toLowerCase());
    }
  }
  let first, others;
  [first, ...others] = tally; /* a pattern, not an array */
  try {
    return `${first[0]} is ${100 * first[1] / tally.total}% of ${others.slice(0, limit).length + 1}`
  } catch {
    throw new RangeError("there are no words")
  }
}

count(["to be", "or not to be"]).then(async (line) => console.log(await line))
