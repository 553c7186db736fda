/** A module's `evaluate` and `createParser`, whose signatures infer the types of an evaluator. */

import type { Tables } from "@shiftwork/runtime";
import { featuresOf } from "./features.ts";
import type { ModuleWriter, Signature } from "./module-writer.ts";
import { literal, propertyKey, union } from "./source-text.ts";
import { TYPE_ARGUMENTS, type ValueTypes } from "./value-types.ts";

/** One overload of a function: a way for TypeScript to find the types of its evaluator. */
interface Overload {
  readonly typeParameters: readonly string[];
  readonly evaluator: string;
  /** An object type that maps the name of each non-terminal to the type of its value. */
  readonly rules: string;
}

/** For an evaluator whose type is the union `Evaluator`, from which no token's type can be inferred. */
const ANNOTATED_OVERLOAD: Overload = {
  typeParameters: ["$Value", "$Types extends $Given = {}"],
  evaluator: `Evaluator${TYPE_ARGUMENTS}`,
  rules: `$Rules${TYPE_ARGUMENTS}`,
};

/**
 * `orConverting` is the text ` | $Converting<...>` if the type `Evaluator` is a union with that
 * second member, and is empty otherwise.
 */
export function writeEvaluating(
  writer: ModuleWriter,
  tables: Tables,
  values: ValueTypes,
  orConverting: string,
): void {
  const { starts } = tables;
  const overloads = [
    inferringOverload(tables, values, orConverting),
    ...(orConverting ? [ANNOTATED_OVERLOAD] : []),
  ];
  const choices = starts.map(({ name }, index) => ({
    key: literal(name),
    optional: index === 0,
    option: `{ readonly start${index === 0 ? "?" : ""}: ${literal(name)} }`,
  }));
  const cases = choices.flatMap((choice) =>
    overloads.map(({ rules, ...overload }) => ({
      ...choice,
      ...overload,
      value: `${rules}[${choice.key}]`,
    })),
  );
  const evaluations = cases.map(({ typeParameters, evaluator, option, optional, value }) => ({
    typeParameters,
    parameters: [
      { name: "input", type: "runtime.Input" },
      { name: "evaluator", type: evaluator },
      { name: "options", type: `generated.LeanParseOptions<Names> & ${option}`, optional },
    ],
    result: value,
  }));
  writer.function(
    "Parses an input to a value, with no tree in between. To recover, pass `recover: repair`.",
    "evaluate",
    evaluations,
    { name: "generated.evaluateWith", fixed: [featuresOf(tables), "tables"] },
  );
  const tree = "{ readonly evaluator: ast.TreeEvaluator<AnyNode> }";
  const parsers = [
    parserSignature("{ readonly evaluator?: undefined }", "unknown", true),
    ...choices.map(({ option, key }) => parserSignature(`${option} & ${tree}`, `$Roots[${key}]`)),
    ...cases.map(({ typeParameters, evaluator, option, value }) => ({
      typeParameters,
      ...parserSignature(`${option} & { readonly evaluator: ${evaluator} }`, value),
    })),
  ];
  writer.type(undefined, 'type $PushOptions = Omit<runtime.ParserOptions<Names>, "evaluator">;');
  writer.function(
    "A push parser. With an `evaluator`, `end()` gives the value; without one, it only checks.",
    "createParser",
    parsers,
    { name: "new runtime.Parser", fixed: ["tables"] },
  );
}

/**
 * TypeScript infers either all type arguments or none. So the two that a user may give come first,
 * and are never inferred. Each token with a pattern gets one more parameter, which is inferred from
 * the token's handler or else computed from the user's two. `$Result` is inferred from the
 * handlers' annotations, or else from the types of those tokens.
 */
function inferringOverload(tables: Tables, values: ValueTypes, orConverting: string): Overload {
  const { terminals } = tables;
  const tokens = values.kept
    .filter((terminal) => terminals[terminal].text === undefined)
    .map((terminal, index) => ({
      terminal,
      name: terminals[terminal].name,
      parameter: `$Token${index + 1}`,
    }));
  const declarations = tokens.map(({ terminal, name, parameter }) => {
    const fallback = values.defaultOfTerminal(terminal, "$Or<$Value, string>");
    return `${parameter} = $TypeOf<$Types, ${literal(name)}, ${fallback}>`;
  });
  const alone = tokens.filter(({ terminal }) => values.standsAlone(terminal));
  const guess = `$Or<Exclude<${union(alone.map(({ parameter }) => parameter))}, string>, unknown>`;
  const inferred = tokens.map(({ name, parameter }) => `${propertyKey(name)}: ${parameter}`);
  const types = `NoInfer<$Types> & { ${inferred.join("; ")} }`;
  return {
    typeParameters: [
      "$Value = never",
      "$Types extends $Given = {}",
      ...declarations,
      `$Result = $Or<$Value, ${guess}>`,
    ],
    evaluator: `$Handlers<$Result, ${types}>${orConverting}`,
    rules: `$Rules<$Result, ${types}>`,
  };
}

function parserSignature(options: string, value: string, optional = false): Signature {
  return {
    parameters: [{ name: "options", type: `$PushOptions & ${options}`, optional }],
    result: `runtime.Parser<Names, ${value}>`,
  };
}
