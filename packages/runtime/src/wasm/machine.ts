/** A machine is the compiled form of one table, for the observers that need the same reductions. */

import type { Observer } from "../engine/observer.ts";
import type { ActionTable } from "../lr/action-table.ts";
import { compileParser } from "./compile.ts";
import { type Logged, ParserImage } from "./parser-image.ts";
import { ifAllowed, type Policy } from "./policy.ts";
import { Profile } from "./profile.ts";
import { TextCopy } from "./text-copy.ts";

/** Once a table has this many, further observers share one that logs every reduction. */
const MOST_MACHINES = 4;

const NOTHING_IGNORED: readonly boolean[] = [];

export class Machine {
  readonly image: ParserImage;
  readonly text: TextCopy;
  code: () => void;
  #profile: Profile | undefined = new Profile();

  constructor(
    table: ActionTable,
    readonly logged: Logged,
  ) {
    this.image = new ParserImage(table, logged);
    this.text = new TextCopy(this.image);
    this.code = compileParser(this.image);
  }

  /** Compiles the hot states, once the profile is complete. */
  afterRun({ samples }: Policy): void {
    const profile = this.#profile;
    if (!profile) return;
    profile.collect(this.image.words);
    if (profile.size < samples) return;
    this.#profile = undefined;
    this.code = ifAllowed(this.#compile.bind(this, profile)) ?? this.code;
  }

  #compile(profile: Profile): () => void {
    return compileParser(this.image, profile);
  }
}

/** The machines of a table. They, and their memory, live as long as it does. */
const byTable = /* @__PURE__ */ new WeakMap<ActionTable, Machines>();

export class Machines {
  /** The units that the tables have parsed. */
  units = 0;
  readonly #machines: Machine[] = [];
  /** By what an observer ignores. */
  readonly #found = new WeakMap<readonly boolean[], Machine>();
  #isRefused = false;

  static of(table: ActionTable): Machines {
    const known = byTable.get(table);
    if (known) return known;
    const machines = new Machines(table);
    byTable.set(table, machines);
    return machines;
  }

  private constructor(private readonly table: ActionTable) {}

  /** Undefined if the platform refuses to make one. */
  for(observer: Observer | undefined): Machine | undefined {
    if (!observer) return this.#find(undefined) ?? this.#add(undefined);
    const ignored = observer.ignored?.() ?? NOTHING_IGNORED;
    const machine = this.#found.get(ignored) ?? this.#ignoring(ignored);
    if (machine) this.#found.set(ignored, machine);
    return machine;
  }

  #ignoring(ignored: readonly boolean[]): Machine | undefined {
    const logged = this.table.tables.productions.map((_, production) => !ignored[production]);
    if (!this.#find(logged) && this.#machines.length >= MOST_MACHINES) logged.fill(true);
    return this.#find(logged) ?? this.#add(logged);
  }

  #find(logged: Logged): Machine | undefined {
    return this.#machines.find((machine) => `${machine.logged}` === `${logged}`);
  }

  #add(logged: Logged): Machine | undefined {
    if (this.#isRefused) return undefined;
    const machine = ifAllowed(() => new Machine(this.table, logged));
    if (machine) this.#machines.push(machine);
    else this.#isRefused = true;
    return machine;
  }
}
