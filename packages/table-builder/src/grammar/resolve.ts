/**
 * Checks the names in a definition and records what each reference means. This happens once, however
 * many instances a rule has, and it declares the last terminals, so that lowering can number symbols.
 */

import { quote } from "@shiftwork/runtime";
import { plural } from "../diagnostics/reporter.ts";
import type { Expression, Reference, Sequence, Word } from "../syntax/spec.ts";
import { Namespace } from "./namespace.ts";
import type { Scope } from "./scope.ts";
import type { StyledDefinition } from "./symbols.ts";
import { USE_LITERALS } from "./unknown-symbols.ts";

export function resolveDefinition(scope: Scope, definition: StyledDefinition): void {
  const { reporter } = scope;
  const { style } = definition;
  const parameters = new Namespace<Word>("parameter", reporter);
  for (const parameter of definition.parameters) parameters.declare(parameter, parameter);
  definition.alternatives.forEach(resolveSequence);

  function resolveSequence({ items, priority, id, version }: Sequence): void {
    let labels: Namespace<Word> | undefined;
    for (const { label, expression } of items) {
      if (label) {
        labels ??= new Namespace("label", reporter);
        labels.declare(label, label);
      }
      resolveExpression(expression);
    }
    scope.priorities.resolve(priority);
    scope.versions.resolve(version);
    if (id && !(scope.ids.get(id.text) && scope.isShared(id.text))) {
      scope.ids.declare(
        id,
        id,
        `rename one, or add the directive \`shared(${id.text})\` to give both one class`,
      );
    }
  }

  function resolveExpression(expression: Expression): void {
    if (expression.kind === "group") expression.alternatives.forEach(resolveSequence);
    else if (expression.kind === "repetition") {
      resolveExpression(expression.element);
      if (expression.separator) resolveExpression(expression.separator);
    } else {
      resolveReference(expression);
      expression.arguments.forEach(resolveExpression);
    }
  }

  function resolveReference(reference: Reference): void {
    const { name } = reference;
    if (!name.quoted && parameters.get(name.text)) {
      hasArguments(reference, 0);
      return;
    }
    const list = scope.lists.get(name.text);
    if (list && !scope.symbols.get(name.text)) {
      scope.targets.set(reference, list);
      return;
    }
    const symbol = scope.resolveOrDeclare(name, style);
    if (!symbol) return;
    if (symbol.kind === "branch") {
      const message = `${quote(name.text)} is a branch, and branches are not supported`;
      const help =
        "take it out of the branches, and define it as a non-terminal, with `within` if it has blanks of its own; a branch that only ends what is open can be an `implied` token";
      reporter.error("unsupported-branch", name.span, message, { help });
    } else if (symbol.kind === "terminal" && !name.quoted && !style.literals) {
      const help = `write \`'${name.text}'\`; or ${USE_LITERALS}`;
      const message = `the terminal ${quote(name.text)} needs quotes`;
      reporter.error("wrong-symbol", name.span, message, { help });
    } else if (hasArguments(reference, symbol.kind === "terminal" ? 0 : symbol.parameterCount)) {
      scope.targets.set(reference, symbol);
    }
  }

  function hasArguments({ name, arguments: { length }, span }: Reference, count: number): boolean {
    if (length === count) return true;
    const wanted = count === 0 ? "no arguments" : plural(count, "argument");
    const message = `${quote(name.text)} takes ${wanted}, but is given ${length || "none"}`;
    reporter.error("wrong-arguments", span, message);
    return false;
  }
}
