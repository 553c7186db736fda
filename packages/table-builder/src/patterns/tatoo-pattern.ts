/** Tatoo's patterns, by recursive descent: `[^] regex [$ | / regex]`. */

import { quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import {
  ANY,
  codePointOf,
  complement,
  LINE_ENDS,
  range,
  single,
  unionOf,
} from "./code-point-set.ts";
import { foreignEscapeHelp } from "./foreign-escapes.ts";
import { type Bounds, OPERATORS } from "./operators.ts";
import type { CodePointSet, Pattern, PatternContext, Regex } from "./pattern.ts";
import { PatternText, type Stretch } from "./pattern-text.ts";
import { anyOf, choice, sequence } from "./regex.ts";
import { joinSurrogates, withAstral } from "./surrogates.ts";

/** The characters that a backslash makes literal, in each kind of place. */
const ESCAPABLE = { plain: '^$.|*+?()[]{}/\\",', string: '"\\', class: "]\\-^" };
const CONTROLS: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9, f: 12, b: 8 };

/** Reads a pattern in Tatoo's syntax. `span` covers `text`; `undefined` means a reported fault. */
export function readTatooPattern(
  text: string,
  span: Span,
  context: PatternContext,
): Pattern | undefined {
  const source = new PatternText(text, span, context);
  return source.read(() => new TatooReader(source).pattern());
}

class TatooReader {
  private offset = 0;

  constructor(private readonly source: PatternText) {}

  pattern(): Pattern {
    const atLineStart = this.take("^");
    const regex = this.choice(0);
    const start = this.offset;
    let follow: Pattern["follow"];
    if (this.next === "$" && start === this.source.text.length - 1) {
      this.offset++;
      follow = { regex: anyOf(LINE_ENDS), negated: false };
    } else if (this.take("/")) {
      follow = this.source.follow(this.choice(0), false, this.since(start));
    }
    if (this.next !== "") this.misplaced();
    return { regex, ...(atLineStart && { atLineStart }), ...(follow && { follow }) };
  }

  private choice(depth: number): Regex {
    const start = this.offset;
    const parts = [this.sequence(depth)];
    while (this.take("|")) parts.push(this.sequence(depth));
    return this.source.bounded(choice(parts), this.since(start));
  }

  private sequence(depth: number): Regex {
    const parts: Regex[] = [];
    do parts.push(this.repeated(this.operand(depth)));
    while (this.next !== "" && !"|)$/".includes(this.next));
    return sequence(joinSurrogates(parts));
  }

  private repeated(operand: Regex): Regex {
    for (let regex = operand; ; ) {
      const start = this.offset;
      const bounds = OPERATORS[this.match(/[*+?]/y)?.[0] ?? ""] ?? this.counts();
      if (!bounds) return regex;
      regex = this.source.repeat(regex, bounds.min, bounds.max, this.since(start));
    }
  }

  private counts(): Bounds | undefined {
    const start = this.offset;
    const counts = this.match(/\{([1-9]\d*)(,([1-9]\d*)?)?\}/y);
    if (counts) {
      const [, min, comma, max = Infinity] = counts;
      return { min: Number(min), max: Math.max(Number(min), Number(comma ? max : min)) };
    }
    if (!this.match(/\{[\d,][\d, ]*\}?/y)) return undefined;
    const help = "for `x{0,2}`, write `(x{1,2})?`";
    return this.fail(start, "a count is `{n}`, `{n,}` or `{n,m}`, with numbers from 1 up", help);
  }

  private operand(depth: number): Regex {
    const start = this.offset;
    if (this.take("(")) return this.group(start, depth + 1);
    if (this.take("[")) return this.characterClass(start);
    if (this.take('"')) return this.string(start);
    if (this.take(".")) return anyOf(ANY);
    const macro = this.match(/\{([A-Za-z_][\w-]*)\}/y);
    if (macro) return this.source.macro(macro[1], this.since(start));
    if (this.next === "" || this.next === "|" || (this.next === ")" && depth > 0)) {
      this.fail(start, "a pattern, a group or an alternative may not be empty", "`x?` is optional");
    }
    if ("^$*+?)]{}/".includes(this.next)) this.misplaced();
    return anyOf(single(this.character("plain")));
  }

  private group(start: number, depth: number): Regex {
    this.source.checkNesting(depth, this.since(start));
    const regex = this.choice(depth);
    if (this.take(")")) return regex;
    return this.next === "" ? this.unclosed(start) : this.misplaced();
  }

  private string(start: number): Regex {
    const parts: Regex[] = [];
    while (!this.take('"')) {
      if (this.next === "") this.unclosed(start);
      parts.push(anyOf(single(this.character("string"))));
    }
    if (parts.length === 0) this.fail(start, "a string in a pattern may not be empty");
    return sequence(parts);
  }

  private characterClass(start: number): Regex {
    const negated = this.take("^");
    const ranges: CodePointSet[] = [];
    while (!this.take("]")) {
      const rangeStart = this.offset;
      const first = this.classMember(start);
      const last = this.match(/-(?!\])/y) ? this.classMember(start) : first;
      if (last < first) this.fail(rangeStart, "this range is out of order", "swap its ends");
      ranges.push(range(first, last));
    }
    if (ranges.length === 0) this.fail(start, "a class may not be empty", "`.` is any character");
    const listed = withAstral(unionOf(ranges));
    return anyOf(negated ? complement(listed) : listed);
  }

  private classMember(classStart: number): number {
    const { next, offset } = this;
    if (next === "") this.unclosed(classStart);
    if (next !== "-" && next !== "^") return this.character("class");
    return this.fail(offset, `${quote(next)} must be escaped in a class`, `write \`\\${next}\``);
  }

  private character(place: keyof typeof ESCAPABLE): number {
    const start = this.offset;
    if (!this.take("\\")) return codePointOf(this.takeCharacter());
    const units = this.match(
      /u([dD][89abAB]\p{AHex}{2})\\u([dD][c-fC-F]\p{AHex}{2})|u(\p{AHex}{1,4})/uy,
    );
    if (units) {
      const written = units.slice(1).filter(Boolean);
      return codePointOf(String.fromCharCode(...written.map((hex) => Number.parseInt(hex, 16))));
    }
    const escaped = this.takeCharacter();
    if (escaped === "") {
      const help =
        "write `\\\\` for one; it does not protect a quote, which is `\\u0027` or `\\u0022`";
      this.fail(start, "the pattern ends in a backslash", help);
    }
    if (ESCAPABLE[place].includes(escaped)) return codePointOf(escaped);
    const message = `${quote(`\\${escaped}`)} is not an escape${place === "plain" ? "" : ` in a ${place}`}`;
    return CONTROLS[escaped] ?? this.fail(start, message, escapeHelp(escaped, place));
  }

  private misplaced(): never {
    const { next, offset } = this;
    return this.fail(offset, misplacement(next), `write \`\\${next}\` to match the character`);
  }

  private unclosed(start: number): never {
    const opener = this.source.text[start];
    this.offset = start + 1;
    const help = `close it, or write \`\\${opener}\` to match the character`;
    return this.fail(start, `this ${quote(opener)} is never closed`, help);
  }

  private fail(start: number, message: string, help?: string): never {
    return this.source.fail("bad-pattern", this.since(start), message, help);
  }

  /** The next UTF-16 unit, or the empty text at the end. */
  private get next(): string {
    return this.source.text.charAt(this.offset);
  }

  private take(character: string): boolean {
    if (this.next !== character) return false;
    this.offset++;
    return true;
  }

  private takeCharacter(): string {
    return this.match(/./suy)?.[0] ?? "";
  }

  private match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const match = sticky.exec(this.source.text);
    if (match) this.offset = sticky.lastIndex;
    return match;
  }

  private since(start: number): Stretch {
    return { start, end: Math.max(this.offset, start + 1) };
  }
}

function misplacement(character: string): string {
  if (character === "^") return "`^` can only begin the whole pattern";
  if (character === "$") return "`$` can only end a pattern that has no other trailing context";
  if (character === "/") return "`/` can only stand once, between a pattern and its context";
  if (character === "{") return "this `{` begins neither a count nor a macro's name";
  return `this ${quote(character)} has nothing to ${"*+?".includes(character) ? "repeat" : "close"}`;
}

function escapeHelp(escaped: string, place: keyof typeof ESCAPABLE): string {
  if (escaped === "u") return "`\\u` takes one to four hexadecimal digits";
  if (escaped === "x") return "write `\\u00` for `\\x`";
  const known = foreignEscapeHelp(escaped, place === "class");
  if (known) return place === "string" ? `${known}, outside the quotes` : known;
  if (!/[dswp]/i.test(escaped)) return "leave out the backslash";
  return "this pattern has Tatoo's syntax; in an `.ebnf` file, `/.../` has JavaScript's";
}
