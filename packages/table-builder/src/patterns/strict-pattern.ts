/** From strict JavaScript syntax, which regexpp parses, to a pattern that a DFA can match. */

import { type AST, RegExpParser, RegExpSyntaxError } from "@eslint-community/regexpp";
import { quote } from "@shiftwork/runtime";
import { quoteText } from "../diagnostics/source.ts";
import { ANY, complement, LINE_ENDS, range, single, unionOf } from "./code-point-set.ts";
import type { CodePointSet, Pattern, Regex } from "./pattern.ts";
import type { PatternText, Stretch } from "./pattern-text.ts";
import { anyOf, choice, ignoreCase, sequence } from "./regex.ts";
import { piecesOf, type Rewriting } from "./rewriting.ts";
import { isSurrogate, joinSurrogates, pairedClass, withAstral } from "./surrogates.ts";
import { CLASS_ESCAPES, foldCase, LINE_TERMINATORS, propertySet } from "./unicode.ts";
import { UNICODE_VERSION } from "./unicode-data.ts";

export interface Mode {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
  /** The pattern was written for a matcher of UTF-16 units. */
  readonly byUnit?: boolean;
}

const BLOCK_COMMENT = "\\/\\*([^*]|\\*+[^*/])*\\*+\\/";

const DELIMITED_HELP =
  "for text up to a closing mark there is `delimited`, as in `delimited(/\\[(=*)\\[/, ']$1]')`";

/** What cannot be matched, or not at that place, and what to write instead. */
const REFUSALS = {
  backreference: [
    "a back-reference cannot be matched by a DFA",
    "write one alternative for each text that the group can match, as in `\"[^\"]*\"|'[^']*'`",
  ],
  lookbehind: [
    "a lookbehind is not supported",
    "let the grammar decide, since a token is only tried where it can come; `^` tests for a line start",
  ],
  lookahead: [
    "a lookahead is only supported once, at the end of the whole pattern",
    `write \`(a|b)(?=c)\`; for text up to a delimiter, use a negated class, as \`${BLOCK_COMMENT}\` does for a comment`,
  ],
  word: [
    "a word boundary is not supported",
    "at the end of the pattern write `(?!\\w)` for `\\b`, and elsewhere leave it out; for literals there is the directive `keywords(name)`",
  ],
  start: [
    "`^` is only supported at the start of the whole pattern",
    "write `^(a|b)`, or make one rule of each alternative; `\\^` matches the character",
  ],
  end: [
    "`$` is only supported at the end of the whole pattern",
    "write `(a|b)$`, or make one rule of each alternative; `\\$` matches the character",
  ],
  lazy: [
    "a lazy quantifier is not supported, since the longest match always wins",
    `exclude the delimiter instead: \`"[^"\\r\\n]*"\` for \`".*?"\`, \`${BLOCK_COMMENT}\` for a comment`,
  ],
  multiline: ["the flag `m` is not supported", "leave it out: `^` and `$` always refer to lines"],
} as const;

/** Reads `rewriting`, and reports faults at their places in `source`. */
export function readStrictPattern(source: PatternText, rewriting: Rewriting, mode: Mode): Pattern {
  return new Translator(source, rewriting).pattern(mode);
}

class Translator {
  private hasWarnedOfSurrogates = false;
  private dotAll = false;

  constructor(
    private readonly source: PatternText,
    private readonly rewriting: Rewriting,
  ) {}

  pattern(mode: Mode): Pattern {
    const root = this.parse();
    this.dotAll = mode.dotAll;
    if (root.alternatives.length > 1) return { regex: this.choice(root.alternatives, mode) };
    const elements = [...root.alternatives[0].elements];
    const atLineStart = isAssertion(elements[0], "start");
    if (atLineStart) elements.shift();
    const last = elements.at(-1);
    const trails = isAssertion(last, "end") || isAssertion(last, "lookahead");
    const regex = this.sequence(trails ? elements.slice(0, -1) : elements, mode);
    const follow = trails ? this.follow(last, mode) : undefined;
    return { regex, ...(atLineStart && { atLineStart }), ...(follow && { follow }) };
  }

  private parse(): AST.Pattern {
    this.checkBrackets();
    const { text } = this.rewriting;
    try {
      return new RegExpParser().parsePattern(text, 0, text.length, { unicode: true });
    } catch (error) {
      if (!(error instanceof RegExpSyntaxError)) throw error;
      const cause = error.message.slice(error.message.lastIndexOf(": ") + 2);
      // The parser stops before a quantifier that it cannot use, but after any other fault.
      const start =
        cause === "Nothing to repeat" && "*+?".includes(text[error.index])
          ? error.index
          : error.index - 1;
      const at = this.origin({ start: Math.max(0, start), end: start + 1 });
      return this.source.fail("bad-pattern", at, `${cause.toLowerCase()} in this pattern`);
    }
  }

  /**
   * Checks the brackets before regexpp does. This bounds its recursion, and reports an unclosed
   * bracket at its own place, where regexpp would report the end of the pattern.
   */
  private checkBrackets(): void {
    const open: Stretch[] = [];
    const fail = (bracket: Stretch, fault: string): never => {
      const text = this.rewriting.text[bracket.start];
      const help = `balance it, or write \`\\${text}\` to match the character`;
      return this.source.fail(
        "bad-pattern",
        this.origin(bracket),
        `this ${quote(text)} ${fault}`,
        help,
      );
    };
    for (const piece of piecesOf(this.rewriting.text, /\\?./gsu)) {
      if (piece.inClass) continue;
      if ("([".includes(piece.text)) open.push(piece);
      if (")]".includes(piece.text) && !open.pop()) fail(piece, "has nothing to close");
      if (piece.text === "(") this.source.checkNesting(open.length, this.origin(piece));
    }
    if (open.length > 0) fail(open[open.length - 1], "is never closed");
  }

  private follow(node: AST.Assertion, mode: Mode): Pattern["follow"] {
    if (node.kind !== "lookahead") return { regex: anyOf(complement(LINE_ENDS)), negated: true };
    const [end] = node.alternatives.filter(isLineEnd);
    const others = node.alternatives.filter((alternative) => !isLineEnd(alternative));
    const regex = this.choice(others, mode);
    if (!end) return this.source.follow(regex, node.negate, this.origin(node));
    // `(?=[ab]|$)` also holds at the end of input, so it says what must not follow.
    const allowed = choice([regex, anyOf(LINE_ENDS)]);
    if (allowed.kind !== "set") return this.refuse("end", end);
    return { regex: anyOf(complement(allowed.set)), negated: !node.negate };
  }

  private choice(alternatives: readonly AST.Alternative[], mode: Mode): Regex {
    const parts = alternatives.map(({ elements }) => this.sequence(elements, mode));
    return this.bounded(choice(parts), alternatives);
  }

  private sequence(elements: readonly AST.Element[], mode: Mode): Regex {
    const parts = elements.map((element) => this.element(element, mode));
    if (!mode.byUnit) this.warnOfSurrogates(elements, parts);
    return this.bounded(sequence(mode.byUnit ? joinSurrogates(parts) : parts), elements);
  }

  /** Warns once only, since a pattern written for UTF-16 units may have hundreds of surrogates. */
  private warnOfSurrogates(elements: readonly AST.Element[], parts: readonly Regex[]): void {
    const index = elements.findIndex(listsSurrogates);
    if (index < 0 || this.hasWarnedOfSurrogates) return;
    this.hasWarnedOfSurrogates = true;
    const whole = pairedClass(parts.slice(index, index + 2));
    const at = { start: elements[index].start, end: elements[whole ? index + 1 : index].end };
    const message =
      "patterns match by code point, so a surrogate never matches half of a character";
    const help = whole
      ? `write \`${whole}\``
      : "write whole characters: `[\\u{10000}-\\u{10ffff}]` is any that takes two surrogates";
    this.source.warn("surrogate-half", this.origin(at), message, help);
  }

  private element(node: AST.Element, mode: Mode): Regex {
    switch (node.type) {
      case "Assertion":
        return this.refuse(node.kind, node);
      case "Backreference":
        return this.refuse("backreference", node);
      case "CapturingGroup":
        return this.choice(node.alternatives, mode);
      case "Group":
        return this.choice(node.alternatives, this.modified(mode, node.modifiers));
      case "Quantifier": {
        const operator = { start: node.element.end, end: node.end };
        if (!node.greedy) this.refuse("lazy", operator);
        const body = this.element(node.element, mode);
        return this.source.repeat(body, node.min, node.max, this.origin(operator));
      }
      default:
        return this.macro(node, mode) ?? anyOf(this.set(node, mode));
    }
  }

  private macro(node: AST.Node, mode: Mode): Regex | undefined {
    const name = this.rewriting.macros.get(node.start);
    if (name === undefined) return undefined;
    const regex = this.source.macro(name, this.origin(node));
    return mode.ignoreCase ? ignoreCase(regex) : regex;
  }

  private set(node: AST.Node, mode: Mode): CodePointSet {
    const fold = (set: CodePointSet): CodePointSet => (mode.ignoreCase ? foldCase(set) : set);
    if (node.type === "Character") return fold(single(node.value));
    if (node.type === "CharacterClassRange") return fold(range(node.min.value, node.max.value));
    if (node.type === "CharacterClass") {
      const listed = unionOf(node.elements.map((element) => this.set(element, mode)));
      return negateIf(node.negate, mode.byUnit ? withAstral(listed) : listed);
    }
    if (node.type !== "CharacterSet") throw new Error(`${node.type} needs the flag v`);
    if (node.kind === "any") return mode.dotAll ? ANY : complement(LINE_TERMINATORS);
    // As the standard has it: `\W` is folded and then negated, `\P{...}` the other way round.
    if (node.kind === "property") return fold(negateIf(node.negate, this.property(node)));
    const set = CLASS_ESCAPES[node.kind];
    return negateIf(node.negate, node.kind === "word" ? fold(set) : set);
  }

  private property(node: AST.UnicodePropertyCharacterSet): CodePointSet {
    const name = node.raw.slice("\\p{".length, -1);
    const message = `Unicode ${UNICODE_VERSION} has no property ${quote(name)}`;
    return propertySet(name) ?? this.source.fail("bad-pattern", this.origin(node), message);
  }

  /** The mode inside `(?i:...)` or `(?-i:...)`. */
  private modified(mode: Mode, modifiers: AST.Modifiers | null): Mode {
    if (!modifiers) return mode;
    const { add, remove } = modifiers;
    if (add.multiline || remove?.multiline) this.refuse("multiline", modifiers);
    const isOn = (flag: "ignoreCase" | "dotAll"): boolean =>
      add[flag] || (mode[flag] && !remove?.[flag]);
    return { ...mode, ignoreCase: isOn("ignoreCase"), dotAll: isOn("dotAll") };
  }

  private bounded(regex: Regex, nodes: readonly AST.Node[]): Regex {
    const stretch = { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
    return this.source.bounded(regex, this.origin(stretch));
  }

  private refuse(construct: keyof typeof REFUSALS, at: Stretch): never {
    const [message, usual] = REFUSALS[construct];
    const isDelimiting = construct === "lazy" || construct === "backreference";
    const help = isDelimiting ? (this.asDelimited() ?? `${usual}; ${DELIMITED_HELP}`) : usual;
    return this.source.fail("unsupported-pattern", this.origin(at), message, help);
  }

  /** Help for a pattern that is an opening, any text taken lazily, and a closing text. */
  private asDelimited(): string | undefined {
    const [{ elements }, other] = this.parse().alternatives;
    const middle = elements.findIndex((node) => node.type === "Quantifier" && !node.greedy);
    const anything = this.dotAll
      ? /^(\.|\[\^\]|\[\\s\\S\]|\[\\S\\s\])\*\?$/
      : /^(\[\^\]|\[\\s\\S\]|\[\\S\\s\])\*\?$/;
    if (other || middle < 1 || !anything.test(elements[middle].raw)) return undefined;
    const close = elements.slice(middle + 1).map((node) => {
      if (node.type === "Character") return String.fromCodePoint(node.value);
      return node.type === "Backreference" && /^\\[1-9]$/.test(node.raw)
        ? `$${node.ref}`
        : undefined;
    });
    if (close.length === 0 || close.includes(undefined)) return undefined;
    const open = this.source.text.slice(0, this.origin(elements[middle]).start);
    return `write \`delimited(/${open}/, ${quoteText(close.join(""))})\``;
  }

  private origin(stretch: Stretch): Stretch {
    return this.rewriting.originOf(stretch);
  }
}

function isAssertion(node: AST.Element | undefined, kind: string): node is AST.Assertion {
  return node?.type === "Assertion" && node.kind === kind;
}

/** Whether a surrogate, or a range of nothing else, is there to be matched. */
function listsSurrogates(node: AST.Node): boolean {
  if (node.type === "Quantifier") return listsSurrogates(node.element);
  if (node.type === "CharacterClass") return !node.negate && node.elements.some(listsSurrogates);
  if (node.type === "CharacterClassRange") return [node.min, node.max].every(listsSurrogates);
  return node.type === "Character" && isSurrogate(node.value);
}

function isLineEnd({ elements }: AST.Alternative): boolean {
  return elements.length === 1 && isAssertion(elements[0], "end");
}

function negateIf(negated: boolean, set: CodePointSet): CodePointSet {
  return negated ? complement(set) : set;
}
