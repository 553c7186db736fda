/** A machine is the compiled form of one table, for the observers that need the same reductions. */

import type { Observer } from "../engine/observer.ts";
import type { ActionTable } from "../lr/action-table.ts";
import type { ProductionId } from "../tables/ids.ts";
import { compileParser } from "./compile.ts";
import { type Logged, ParserImage } from "./parser-image.ts";
import { ifAllowed, type Policy } from "./policy.ts";
import { Profile } from "./profile.ts";
import { TextCopy } from "./text-copy.ts";

/** Once a table has this many, further observers share one that logs every reduction. */
const MOST_MACHINES = 4;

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
  /** The productions of one symbol. Only those can be left out of the log. */
  readonly renamings: readonly ProductionId[];
  readonly #machines: Machine[] = [];
  #isRefused = false;

  static of(table: ActionTable): Machines {
    const known = byTable.get(table);
    if (known) return known;
    const machines = new Machines(table);
    byTable.set(table, machines);
    return machines;
  }

  private constructor(private readonly table: ActionTable) {
    const { productions } = table.tables;
    this.renamings = [...productions.keys()].filter((each) => productions[each][1] === 1);
  }

  /** Undefined if the platform refuses to make one. */
  for(observer: Observer | undefined): Machine | undefined {
    const ignored = observer && this.renamings.map((each) => observer.ignores?.(each) === true);
    const find = (): Machine | undefined =>
      this.#machines.find(({ logged }) =>
        logged && ignored
          ? this.renamings.every((each, index) => logged[each] !== ignored[index])
          : logged === ignored,
      );
    if (!find() && this.#machines.length >= MOST_MACHINES) ignored?.fill(false);
    return find() ?? this.#add(ignored);
  }

  #add(ignored: readonly boolean[] | undefined): Machine | undefined {
    if (this.#isRefused) return undefined;
    const logged = ignored && this.table.tables.productions.map(() => true);
    this.renamings.forEach((each, index) => {
      if (logged) logged[each] = !ignored[index];
    });
    const machine = ifAllowed(() => new Machine(this.table, logged));
    if (machine) this.#machines.push(machine);
    else this.#isRefused = true;
    return machine;
  }
}
