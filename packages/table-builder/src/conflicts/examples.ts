/** Finds, for a conflict, an input that reaches it and a tree for each of its two actions. */

import type { Construction } from "../lr/construct.ts";
import { Origins } from "../lr/origins.ts";
import type { Conflict } from "../lr/settle.ts";
import type { Budget } from "./cheapest-first.ts";
import type { Example, Reading } from "./example.ts";
import { ExampleFinder } from "./example-finder.ts";

/** The steps that a search for an ambiguity gets unless told otherwise. */
export const AMBIGUITY_STEPS = 40_000;

/** Finds examples for the conflicts of one table, sharing the work among them. */
export class Examples {
  private readonly finders = new Map<number | undefined, ExampleFinder>();
  private readonly origins: Origins;

  constructor(private readonly built: Construction) {
    this.origins = new Origins(built.automaton, built.lookaheads);
  }

  /** Gives `undefined` only if every search runs out of steps. */
  find(conflict: Conflict, budget: Budget = { steps: AMBIGUITY_STEPS }): Example | undefined {
    const { grammar } = this.built;
    // Versions share their lookaheads, so the input may need productions of another version.
    const versions = grammar.versions.length > 1 ? [conflict.version, undefined] : [undefined];
    for (const reachable of [true, false]) {
      for (const version of versions) {
        const found = this.finder(version).find(
          { ...conflict, origins: this.origins, reachable },
          budget,
        );
        if (found) return { ...found, reachable };
      }
    }
    return undefined;
  }

  /**
   * Short inputs that reach a conflict in different ways, each with a tree for one of its actions.
   * They follow the grammar alone, so priorities may refuse some.
   */
  readings(conflict: Conflict): Reading[] {
    const version = this.built.grammar.versions.length > 1 ? conflict.version : undefined;
    return this.finder(version).readings({ ...conflict, origins: this.origins, reachable: false });
  }

  /** The length of the shortest input that leads to a state, plus a penalty if it is unusual. */
  distance(state: number): number {
    return this.finder(undefined).prefixes.distance(state);
  }

  private finder(version: number | undefined): ExampleFinder {
    const finder = this.finders.get(version) ?? new ExampleFinder(this.built, version);
    this.finders.set(version, finder);
    return finder;
  }
}
