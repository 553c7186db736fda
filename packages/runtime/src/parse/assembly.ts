/** The optional features of an engine, and the making of one from those that it is given. */

import { wasm } from "#wasm";
import { Engine, type FastPathFactory } from "../engine/engine.ts";
import type { Features } from "../engine/features.ts";
import { engineFor } from "../engine/general-engine.ts";
import { indentedPath } from "../engine/indented-path.ts";
import type { Observer } from "../engine/observer.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import { IllegalStateError } from "../errors/illegal-state.ts";
import { quote } from "../errors/quoting.ts";
import { recognizerKernel } from "../kernel/table-kernel.ts";
import { applyBytes } from "../lexer/bytes.ts";
import { scanDelimited } from "../lexer/delimited.ts";
import { LEXER_FEATURES } from "../lexer/features.ts";
import { IndentState } from "../lexer/indent-state.ts";
import { MemoTable } from "../lexer/memo-table.ts";
import { scanNesting } from "../lexer/nesting.ts";
import { Sizes } from "../lexer/sizes.ts";
import { TrailingContext } from "../lexer/trailing-context.ts";
import { ActionTable, ROW_KIND } from "../lr/action-table.ts";
import { withTable } from "../lr/stack.ts";
import { FOREIGN_ROW, type Tables } from "../tables/format.ts";
import type { TextWindow } from "../text/window.ts";

interface Parts extends Features {
  readonly engineFor?: typeof engineFor;
}

/** A feature as a generated module names it. Its content is opaque. */
export type Feature = object;

export const ALL_FEATURES: readonly Parts[] = [
  /* @__PURE__ */ Object.assign(
    { recognizerKernel, indentedPath, setVersion, engineFor },
    LEXER_FEATURES,
  ),
];

/** For the directive `indentation`. */
export const indentation: Feature = {
  indentation: IndentState,
  indentedPath,
} satisfies Parts;
/** Keeps the time linear for rules that back up over long stretches. */
export const backingUp: Feature = { memo: MemoTable } satisfies Parts;
/** For patterns that end in a lookahead or in `$`. */
export const trailingContext: Feature = { trailingContext: TrailingContext } satisfies Parts;
/** For `nested` rules. */
export const nesting: Feature = { nesting: scanNesting } satisfies Parts;
/** For `delimited` rules. */
export const delimited: Feature = { delimited: scanDelimited } satisfies Parts;
/** For `counted` rules. */
export const counted: Feature = {
  sizesOf: (automaton) => Sizes.of(automaton),
  begin: applyBytes,
} satisfies Parts;
/** For the directive `bytes`. */
export const bytes: Feature = { begin: applyBytes } satisfies Parts;
/** For `glr`, `implied` and `sameLine`. */
export const choices: Feature = { engineFor } satisfies Parts;
/** For a grammar that has several versions. */
export const versions: Feature = { setVersion } satisfies Parts;

export function createEngine(
  tables: Tables,
  window: TextWindow,
  options: LeanParseOptions,
  observer: Observer | undefined,
  given: readonly Feature[],
): Engine {
  const parts: Parts = given.length === 1 ? given[0] : Object.assign({}, ...given);
  const engine = new (parts.engineFor?.(tables) ?? Engine)(
    tables,
    window,
    options,
    observer,
    parts,
  );
  const compiler = options.wasm !== false && (options.wasm?.pathFor ?? wasm?.pathFor);
  if (compiler) engine.fastPath = (compiler as FastPathFactory)(engine, engine.fastPath, observer);
  return engine;
}

/** Throws if the version lacks a construct that is open. */
function setVersion(parse: Pick<Engine, "stack" | "setStack">, name: string): void {
  const stack = parse.stack();
  const table = ActionTable.of(stack.table.tables, name);
  if (stack.states().some((state) => table.cells[state + ROW_KIND] === FOREIGN_ROW)) {
    throw new IllegalStateError(`version ${quote(name)} lacks a construct that is open here`);
  }
  parse.setStack(withTable(stack, table));
}
