/** `<tools>`: what the lexer's rules yield, and the types of symbols. */

import type { Reporter } from "../../diagnostics/reporter.ts";
import type { RuleBinding, SpecFile, TypeDeclaration } from "../../syntax/spec.ts";
import { BOOLEAN, childrenNamed, type Element, isTrue, NAME, type Schema, TEXT } from "./schema.ts";

export function toolsSchema(): Schema {
  const typed = { required: { id: NAME }, optional: { type: TEXT } };
  return {
    import: { required: { type: TEXT } },
    terminal: typed,
    "non-terminal": typed,
    rule: {
      required: { id: NAME },
      optional: {
        terminal: NAME,
        "terminal-part": NAME,
        spawn: BOOLEAN,
        "always-active": BOOLEAN,
        discard: BOOLEAN,
      },
    },
  };
}

export function readTools(root: Element, reporter: Reporter): Partial<SpecFile> {
  const typesOf = (name: string, quoted: boolean): TypeDeclaration[] =>
    childrenNamed(root, name).flatMap(({ attributes: { id, type } }) =>
      type ? { symbol: { ...id, quoted }, type, lenient: true } : [],
    );
  return {
    imports: childrenNamed(root, "import").map(({ attributes }) => attributes.type),
    types: [...typesOf("terminal", true), ...typesOf("non-terminal", false)],
    bindings: childrenNamed(root, "rule").map((rule) => readBinding(rule, reporter)),
  };
}

function readBinding({ attributes }: Element, reporter: Reporter): RuleBinding {
  const { id, terminal, "terminal-part": partOf } = attributes;
  if (terminal && partOf) {
    const message = "a rule cannot have both `terminal` and `terminal-part`";
    reporter.error("bad-attribute", partOf.span, message);
  }
  return {
    rule: id,
    terminal,
    partOf: terminal ? undefined : partOf,
    spawn: isTrue(attributes.spawn, terminal !== undefined),
    alwaysActive: isTrue(attributes["always-active"], terminal === undefined),
    discard: isTrue(attributes.discard, true),
  };
}
