/** The tables hold no patterns, so what a rule looks like is found by running the DFA on ASCII. */

import { DEAD, type LexerTable, unpack } from "@shiftwork/runtime";

/** In the order in which they are tried. */
const CHARACTERS = [...Array.from({ length: 95 }, (_, index) => 32 + index), 10].map((code) =>
  String.fromCharCode(code),
);

export class RuleProbe {
  readonly #start: number;
  readonly #classOfCode: number[] = [];
  readonly #transitions: number[][];
  readonly #accepts: number[][];

  constructor({ lineStart, classes, transitions, accepts }: LexerTable) {
    const [lengths, classOfRange] = unpack(classes);
    lengths.forEach((length, range) => {
      for (let left = length; left > 0 && this.#classOfCode.length < 128; left--)
        this.#classOfCode.push(classOfRange[range]);
    });
    this.#start = lineStart;
    this.#transitions = unpack(transitions);
    this.#accepts = unpack(accepts);
  }

  /** Whether the rule's pattern matches all of a text, whatever its trailing context asks for. */
  matches(rule: number, text: string): boolean {
    const end = [...text].reduce((state, character) => this.#step(state, character), this.#start);
    return this.#accepts[end].includes(rule);
  }

  shortestMatch(rule: number): string | undefined {
    const texts = new Map([[this.#start, ""]]);
    for (const [state, text] of texts) {
      if (text && this.#accepts[state].includes(rule)) return text;
      for (const character of CHARACTERS) {
        const target = this.#step(state, character);
        if (!texts.has(target)) texts.set(target, text + character);
      }
    }
    return undefined;
  }

  #step(state: number, character: string): number {
    const runs = this.#transitions[state];
    let left = this.#classOfCode[character.charCodeAt(0)] ?? Number.POSITIVE_INFINITY;
    for (let run = 0; run < runs.length; run += 2) {
      left -= runs[run];
      if (left < 0) return runs[run + 1];
    }
    return DEAD;
  }
}
