/**
 * The part of a module that is about values: the type `Evaluator` and the functions that use it.
 */

import type { Tables } from "@shiftwork/runtime";
import { propertyNames, type TreeSchema } from "@shiftwork/tree-schema";
import { writeEvaluating } from "./evaluating-functions.ts";
import type { ModuleWriter } from "./module-writer.ts";
import {
  block,
  listed,
  literal,
  type Parameter,
  parameterNames,
  propertyKey,
  typed,
  union,
  unionAfter,
} from "./source-text.ts";
import { CONVERTING_HELPERS, TYPE_HELPERS } from "./type-helpers.ts";
import { TYPE_ARGUMENTS, ValueTypes } from "./value-types.ts";

interface Handler {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result: string;
  /** The type of the default value, which is used if the handler is left out. */
  readonly fallback: string;
}

const EVALUATOR_DOC = `Handlers that turn tokens and productions into values. One may be left out only if its default has
the right type: a token gives its text, and a production its one kept value or an array of them.
\`$Value\` is the type of the non-terminals, and \`$Types\` has the exceptions, tokens among them.`;

export class EvaluatorDeclarations {
  readonly #writer: ModuleWriter;
  readonly #tables: Tables;
  readonly #schema: TreeSchema;
  readonly #types: ValueTypes;

  constructor(writer: ModuleWriter, tables: Tables, schema: TreeSchema) {
    this.#writer = writer;
    this.#tables = tables;
    this.#schema = schema;
    this.#types = new ValueTypes(tables, schema);
  }

  write(): void {
    this.#writer.type(undefined, TYPE_HELPERS);
    this.#writeSymbolTypes();
    this.#writeHandlers("$TokenHandlers", "$TokenDefaults", this.#tokenHandlers());
    this.#writeHandlers("$ProductionHandlers", "$ProductionDefaults", this.#productionHandlers());
    // Through `Partial`, two evaluators are compared by their handlers and not by their arguments.
    const sections = [
      `readonly tokens?: Partial<$TokenHandlers${TYPE_ARGUMENTS}>;`,
      `readonly productions?: Partial<$ProductionHandlers${TYPE_ARGUMENTS}>;`,
    ];
    const head = `type $Handlers${TYPE_ARGUMENTS} = {`;
    const demands =
      `} & $Demands<"tokens", $Value, $TokenDefaults${TYPE_ARGUMENTS}> &\n` +
      `  $Demands<"productions", $Value, $ProductionDefaults${TYPE_ARGUMENTS}>;`;
    this.#writer.type(undefined, block(head, sections, demands));
    const orConverting = this.#writeConverting() ? ` | $Converting${TYPE_ARGUMENTS}` : "";
    this.#writer.type(
      EVALUATOR_DOC,
      "export type Evaluator<$Value = unknown, $Types extends $Given = {}> =\n" +
        `  $Handlers${TYPE_ARGUMENTS}${orConverting};`,
    );
    writeEvaluating(this.#writer, this.#tables, this.#types, orConverting);
  }

  /**
   * For `value:number { Num }`, a user who gives only `$Value` may convert the text in the handler
   * of `Num`, or in that of `number`. This is the type for the second way.
   */
  #writeConverting(): boolean {
    const tokens = this.#types.kept.filter((terminal) => this.#types.leavesOf(terminal).length > 0);
    if (tokens.length === 0) return false;
    this.#writer.type(undefined, CONVERTING_HELPERS);
    const names = tokens.map((terminal) => literal(this.#tables.terminals[terminal].name));
    const leaves = tokens.flatMap((terminal) => this.#types.leavesOf(terminal));
    const operands = [
      "$Value",
      `$Handlers<$Value, $Widened<$Types, ${union(names)}, $Value>>`,
      union(leaves.map(({ name }) => literal(name))),
    ];
    const head = `type $Converting${TYPE_ARGUMENTS} = $Without<`;
    this.#writer.type(undefined, block(head, [operands.join(",\n")], ">;"));
    return true;
  }

  #writeSymbolTypes(): void {
    const { terminals, nonTerminals } = this.#tables;
    const types = this.#types;
    const entry = (name: string, fallback: string): string =>
      `${propertyKey(name)}: $TypeOf<$Types, ${literal(name)}, ${fallback}>;`;
    const tokens = types.kept.map((at) =>
      entry(terminals[at].name, types.defaultOfTerminal(at, "$Value")),
    );
    // The helpers behind lists and options have no alternatives, and no value of their own.
    const valued = [...nonTerminals.keys()].filter(
      (at) => !nonTerminals[at].helper || this.#schema.forms.alternatives[at].length > 0,
    );
    const rules = valued.map((at) => entry(nonTerminals[at].name, types.defaultOfNonTerminal(at)));
    const symbols = [
      ...types.kept.map((at) => terminals[at]),
      ...valued.map((at) => nonTerminals[at]),
    ];
    const names = [...new Set(symbols.map(({ name }) => literal(name)))];
    this.#writer.type(undefined, unionAfter("type $SymbolName =", names));
    this.#writer.type(undefined, "type $Given = { readonly [$Name in $SymbolName]?: unknown };");
    if (tokens.length > 0) this.#writeInterface("$Tokens", tokens);
    this.#writeInterface("$Rules", rules);
  }

  #tokenHandlers(): Handler[] {
    const kept = new Set(this.#types.kept);
    // The first terminal is the end of input. A token that is not kept may still have a handler.
    return this.#tables.terminals.slice(1).map(({ name }, index) => {
      const terminal = index + 1;
      const result = kept.has(terminal)
        ? this.#types.of({ kind: "terminal", terminal })
        : "unknown";
      const fallback = this.#types.textOf(terminal);
      return { name, parameters: [{ name: "text", type: fallback }], result, fallback };
    });
  }

  #productionHandlers(): Handler[] {
    return this.#tables.alternatives.map((alternative) => {
      const { name, fields, nonTerminal } = alternative;
      const names = parameterNames(propertyNames(this.#schema.fieldNames(fields)));
      return {
        name,
        parameters: fields.map(({ shape }, at) => ({
          name: names[at],
          type: this.#types.of(shape),
        })),
        result: this.#types.of({ kind: "nonTerminal", nonTerminal }),
        fallback: this.#types.fallbackOf(alternative),
      };
    });
  }

  #writeHandlers(typesName: string, defaultsName: string, handlers: readonly Handler[]): void {
    const types = handlers.map(({ name, parameters, result }) => {
      const head = `${propertyKey(name)}: `;
      const all = ["this: runtime.HandlerContext", ...parameters.map(typed)];
      // TypeScript takes an object that leaves out `toString` to have the one that it inherits.
      return name in {}
        ? listed(`${head}Function | ((`, all, `) => ${result});`)
        : listed(`${head}(`, all, `) => ${result};`);
    });
    const defaults = handlers
      .filter(({ result }) => result !== "unknown")
      .map(({ name, fallback, result }) =>
        listed(`${propertyKey(name)}: [`, [fallback, result], "];"),
      );
    this.#writeInterface(typesName, types);
    this.#writeInterface(defaultsName, defaults);
  }

  /** An unused type parameter gets a leading `_`, since it would trip `noUnusedParameters`. */
  #writeInterface(name: string, members: readonly string[]): void {
    const markIfUnused = (parameter: string): string =>
      members.some((member) => member.replace(/"(?:[^"\\]|\\.)*"/g, "").includes(parameter))
        ? parameter
        : `_${parameter}`;
    const head = `interface ${name}<${markIfUnused("$Value")}, ${markIfUnused("$Types")}> {`;
    this.#writer.type(undefined, block(head, members, "}"));
  }
}
