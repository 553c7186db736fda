/**
 * How a grammar is shown in an editor. It is inferred from the tables, in three steps, and the spec's
 * `editor` directives have the last word at each.
 *
 * 1. A terminal has a style of its own: see `token-styles.ts`.
 * 2. A name takes a **role** from its place: from the names of its node and its field, or else from
 *    the tokens next to it. The role refines its style, and may make it the name of a symbol.
 * 3. Brackets, indentation, and what keywords enclose fold: see `blocks.ts`.
 */

import { Definitions } from "@shiftwork/ast";
import {
  ActionTable,
  readProductions,
  type Shape,
  type Tables,
  type TerminalEntry,
  type TokenStyle,
} from "@shiftwork/runtime";
import { coreShape, type NodeKind, type TreeSchema } from "@shiftwork/tree-schema";
import {
  type StylesByName,
  speltTerminals,
  styleFor,
  terminalStyles,
  wordsOf,
} from "./token-styles.ts";

export interface Role {
  readonly style?: TokenStyle;
  /** Whether the token names a symbol. Undefined leaves that to the roles around this one. */
  readonly isSymbol?: boolean;
  /** The spec gave the style, so it holds for any token, and not just for names. */
  readonly isStated?: boolean;
  /** A string is a name here too, as is the key of a member. */
  readonly takesStrings?: boolean;
  /** The field can hold a name, so a keyword in it is being used as one. */
  readonly takesNames?: boolean;
}

export interface TokenKind extends TerminalEntry {
  readonly style: TokenStyle;
  readonly closedBy: string | undefined;
  readonly layout: "newline" | "indent" | "dedent" | undefined;
  /** For a keyword such as `def`: the role of the name after it. */
  readonly declares: Role | undefined;
  /** For a keyword such as `end` or `else`: what it does to the block that it stands in. */
  readonly bounds: "closes" | "divides" | undefined;
}

/** The words by which a keyword or the name of a node says what it declares. */
const DECLARING: StylesByName = [
  ["class", /\b(class|struct|interface|enum|trait|record)\b/],
  ["function", /\b(function|func|fun|fn|def|method|procedure|proc|macro)\b/],
  ["type", /\b(type|typedef)\b/],
  ["name", /\b(let|var|val|const|local|define|definition|decl|declaration|declarator|rule)\b/],
];

const FIELD_NAMES: StylesByName = [
  ["parameter", /^(params?|parameters?)$/],
  ["type", /^(type|annotation|returns|super class)$/],
];

const CLOSING = /^(end\w*|fi|od|done|esac|until)$/i;
const DIVIDING = /^(else|else?if|elif)$/i;

const byTables = /* @__PURE__ */ new WeakMap<Tables, Presentation>();

export class Presentation {
  /** By the name of a terminal. */
  readonly tokens = new Map<string, TokenKind>();
  /** The styles that the spec gives to terminals and to the rules of comments. */
  readonly statedStyles = new Map<string, TokenStyle>();
  /** By the name of a node: whether it folds, if the spec says. */
  readonly folds = new Map<string, boolean>();
  /** By the names of a node and of its field. */
  readonly roles = new Map<string, Map<string, Role>>();
  /** The nodes whose names say that they declare nothing, such as `StructReference`. */
  readonly uses = new Set<string>();
  /** The terminals after which a line end and an indented block can come. */
  readonly blockHeads = new Set<string>();
  readonly #schema: TreeSchema;

  static of(tables: Tables): Presentation {
    const presentation = byTables.get(tables) ?? new Presentation(tables);
    byTables.set(tables, presentation);
    return presentation;
  }

  private constructor(readonly tables: Tables) {
    this.#schema = Definitions.of(tables).schema;
    if (tables.starts.length === 0)
      throw new TypeError("an editor needs a parser, but this spec has no productions");
    const hints = tables.editor ?? [];
    for (const hint of hints) if ("token" in hint) this.statedStyles.set(hint.token, hint.role);
    for (const token of tokenKinds(tables)) this.tokens.set(token.name, token);
    for (const [{ fields }, kind] of this.#schema.kindOf) {
      if (/\b(call|ref|reference|use)\b/.test(wordsOf(kind.name))) this.uses.add(kind.name);
      const roles = kind.fields.map(({ name }, index): [string, Role] => [
        name,
        { ...this.#inferredRole(kind, index), takesNames: this.#takesNames(fields[index].shape) },
      ]);
      this.roles.set(kind.name, new Map(roles));
    }
    for (const hint of hints) {
      if ("field" in hint) this.#correct(hint.node, hint.field, hint.role);
      else if ("node" in hint) this.folds.set(hint.node, hint.role === "fold");
    }
    if (tables.lexer.indentation) this.#findBlockHeads();
  }

  #findBlockHeads(): void {
    const { tables } = this;
    const tokens = [...this.tokens.values()];
    const productions = tables.versions.flatMap(({ name }) =>
      readProductions(ActionTable.of(tables, name)),
    );
    const beginsBlock = ([first, second]: readonly number[]): boolean =>
      tokens[first]?.layout === "newline" && tokens[second]?.layout === "indent";
    const blocks = new Set(
      productions.flatMap(({ left, right }) => (beginsBlock(right) ? left : [])),
    );
    for (const { right } of productions) {
      right.forEach((symbol, index) => {
        const isHead = blocks.has(right[index + 1]) || beginsBlock(right.slice(index + 1));
        if (isHead && tokens[symbol]) this.blockHeads.add(tokens[symbol].name);
      });
    }
  }

  #correct(node: string, field: string, role: TokenStyle | "symbol" | "nosymbol"): void {
    const roles = this.roles.get(node) ?? new Map<string, Role>();
    const change: Role =
      role === "symbol" || role === "nosymbol"
        ? { isSymbol: role === "symbol", isStated: true }
        : { style: role, isStated: true };
    this.roles.set(node, roles.set(field, { ...roles.get(field), ...change }));
  }

  #inferredRole(kind: NodeKind, index: number): Role {
    const [node, field] = [kind.name, kind.fields[index].name].map(wordsOf);
    if (!/^(names?|id|ident|identifier|declarator|key)$/.test(field))
      return { style: styleFor(FIELD_NAMES, field) };
    if (/\bparam(eter)?\b/.test(node)) return { style: "parameter" };
    if (this.uses.has(kind.name)) return {};
    const declared = kind.fields.length > 1 ? styleFor(DECLARING, node) : undefined;
    if (field !== "key") return declared ? { style: declared, isSymbol: true } : {};
    if (this.#isExpression(kind, index)) return {};
    const style = declared === "function" ? declared : "property";
    return { style, isSymbol: true, takesStrings: true };
  }

  /** A key that can be all that its neighbour can is computed, and so names nothing. */
  #isExpression({ fields }: NodeKind, index: number): boolean {
    const own = this.#schema.kindsIn(fields[index]);
    const next = fields[index + 1] ? [...this.#schema.kindsIn(fields[index + 1])] : [];
    return next.length > 0 && next.every((kind) => own.has(kind));
  }

  #takesNames(shape: Shape): boolean {
    const { forms, kindOf } = this.#schema;
    const shapes = new Set([shape]);
    for (const each of shapes) {
      const core = coreShape(each);
      if (core.kind === "terminal") {
        if (this.tokens.get(this.tables.terminals[core.terminal].name)?.style === "name")
          return true;
      } else if (core.kind === "nonTerminal") {
        for (const alternative of forms.alternatives[core.nonTerminal])
          if (!kindOf.has(alternative)) shapes.add(alternative.fields[0].shape);
      }
    }
    return false;
  }
}

export function tokenKinds(tables: Tables): TokenKind[] {
  const { lexer, editor = [] } = tables;
  const terminals = speltTerminals(tables);
  const { indentation, rules } = lexer;
  return terminalStyles(terminals, lexer).map((inferred, terminal) => {
    const { name, text, closer } = terminals[terminal];
    const stated = editor.findLast((hint) => "token" in hint && hint.token === name);
    const isWord = text !== undefined && /^\w+$/.test(text);
    const declared = isWord ? styleFor(DECLARING, text.toLowerCase()) : undefined;
    return {
      ...terminals[terminal],
      style: stated && "token" in stated ? stated.role : inferred,
      closedBy: closer === undefined ? undefined : terminals[closer].name,
      layout: (["newline", "indent", "dedent"] as const).find(
        (each) => indentation && rules[indentation[each]].terminal === terminal,
      ),
      declares: declared && { style: declared, isSymbol: true },
      bounds: CLOSING.test(text ?? "")
        ? "closes"
        : DIVIDING.test(text ?? "")
          ? "divides"
          : undefined,
    };
  });
}
