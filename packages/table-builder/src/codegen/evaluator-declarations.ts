/** The part of a module that is about values: `Evaluator`, `evaluate` and `createParser`. */

import { propertyNames, type Tables, type TreeSchema } from "@shiftwork/runtime";
import type { ModuleWriter, Signature } from "./module-writer.ts";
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
  /** What comes of leaving it out. */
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
      `} & $Demands<"tokens", $TokenDefaults${TYPE_ARGUMENTS}> &\n` +
      `  $Demands<"productions", $ProductionDefaults${TYPE_ARGUMENTS}>;`;
    this.#writer.type(undefined, block(head, sections, demands));
    const orConverting = this.#writeConverting() ? ` | $Converting${TYPE_ARGUMENTS}` : "";
    this.#writer.type(
      EVALUATOR_DOC,
      "export type Evaluator<$Value = unknown, $Types extends $Given = {}> =\n" +
        `  $Handlers${TYPE_ARGUMENTS}${orConverting};`,
    );
    this.#writeFunctions(orConverting);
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
    this.#writeInterface("$Tokens", tokens);
    this.#writeInterface("$Rules", rules);
  }

  #tokenHandlers(): Handler[] {
    const kept = new Set(this.#types.kept);
    // The first terminal is the end of input. A token that is not kept can still be watched.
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

  /** A parameter that a small grammar has no use for would trip `noUnusedParameters`. */
  #writeInterface(name: string, members: readonly string[]): void {
    const unless = (parameter: string): string =>
      members.some((member) => member.replace(/"(?:[^"\\]|\\.)*"/g, "").includes(parameter))
        ? parameter
        : `_${parameter}`;
    const head = `interface ${name}<${unless("$Value")}, ${unless("$Types")}> {`;
    this.#writer.type(undefined, block(head, members, "}"));
  }

  #writeFunctions(orConverting: string): void {
    const { typeParameters, types } = this.#inference();
    const evaluator = `$Handlers<$Result, ${types}>${orConverting}`;
    const overloads = (
      signature: (start: Parameter, value: string, root: string) => Signature,
    ): Signature[] =>
      this.#tables.starts.map(({ name }, index) => {
        const optional = index === 0;
        const type = `{ readonly start${optional ? "?" : ""}: ${literal(name)} }`;
        const value = `$Rules<$Result, ${types}>[${literal(name)}]`;
        return {
          typeParameters,
          ...signature({ name: "options", type, optional }, value, `$Roots[${literal(name)}]`),
        };
      });
    this.#writer.function(
      "Parses an input to a value, with no tree in between. To recover, pass `recover: repair`.",
      "evaluate",
      overloads((start, result) => ({
        parameters: [
          { name: "input", type: "runtime.Input" },
          { name: "evaluator", type: evaluator },
          { ...start, type: `generated.LeanParseOptions<Names> & ${start.type}` },
        ],
        result,
      })),
      { name: "generated.evaluateLean", fixed: ["tables"] },
    );
    const evaluating = overloads((start, value) => {
      const type = `$PushOptions & ${start.type} & { readonly evaluator: ${evaluator} }`;
      return { parameters: [{ name: "options", type }], result: `runtime.Parser<Names, ${value}>` };
    });
    const building = overloads((start, _, root) => {
      const type = `$PushOptions & ${start.type} & { readonly evaluator: ast.TreeEvaluator<AnyNode> }`;
      const result = `runtime.Parser<Names, ${root}>`;
      return { typeParameters: undefined, parameters: [{ name: "options", type }], result };
    });
    const checking = {
      parameters: [
        {
          name: "options",
          type: "$PushOptions & { readonly evaluator?: undefined }",
          optional: true,
        },
      ],
      result: "runtime.Parser<Names, unknown>",
    };
    this.#writer.type(
      undefined,
      'type $PushOptions = Omit<runtime.ParserOptions<Names>, "evaluator">;',
    );
    this.#writer.function(
      "A push parser. With an `evaluator`, `end()` gives the value; without one, it only checks.",
      "createParser",
      [...building, checking, ...evaluating],
      { name: "new runtime.Parser", fixed: ["tables"] },
    );
  }

  /**
   * TypeScript infers all type arguments or none. So the user's two come first and are never
   * inferred. Each token with a pattern gets one more, which is inferred from its handler or else
   * follows from the user's. `$Result` is inferred from annotations, or else from those tokens.
   */
  #inference(): { typeParameters: string[]; types: string } {
    const { terminals } = this.#tables;
    const tokens = this.#types.kept
      .filter((terminal) => terminals[terminal].text === undefined)
      .map((terminal, index) => ({
        terminal,
        name: terminals[terminal].name,
        parameter: `$Token${index + 1}`,
      }));
    const declarations = tokens.map(({ terminal, name, parameter }) => {
      const fallback = this.#types.defaultOfTerminal(terminal, "$Or<$Value, string>");
      return `${parameter} = $TypeOf<$Types, ${literal(name)}, ${fallback}>`;
    });
    const alone = tokens.filter(({ terminal }) => this.#types.standsAlone(terminal));
    const guess = `$Or<Exclude<${union(alone.map(({ parameter }) => parameter))}, string>, unknown>`;
    const inferred = tokens.map(({ name, parameter }) => `${propertyKey(name)}: ${parameter}`);
    return {
      typeParameters: [
        "$Value = never",
        "$Types extends $Given = {}",
        ...declarations,
        `$Result = $Or<$Value, ${guess}>`,
      ],
      types: `NoInfer<$Types> & { ${inferred.join("; ")} }`,
    };
  }
}
