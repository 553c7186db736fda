import { afterEach, describe, expect, it, vi } from "vitest";
import { contains, rangesOf } from "../src/patterns/code-point-set.ts";
import { CLASS_ESCAPES, caseKey, casesOf, foldCase, propertySet } from "../src/patterns/unicode.ts";
import * as data from "../src/patterns/unicode-data.ts";
import { diagnosticsOf, shifted } from "./lexer-support.ts";

const everything = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const membersOf = (set: readonly number[] = []) =>
  rangesOf(set).flatMap(([first, last]) => everything.slice(first, last + 1));

it("has all of \\s", () => {
  expect(membersOf(CLASS_ESCAPES.space)).toEqual(everything.filter((text) => /\s/.test(text)));
});

describe.runIf(process.versions.unicode === data.UNICODE_VERSION)("like this host's RegExp", () => {
  it.each(["L", "Cn", "Co", "Cs", "Noncharacter_Code_Point", "scx=Deva", "scx=Ogam"])(
    "has all of \\p{%s}",
    (name) => {
      const [oracle, set] = [new RegExp(`\\p{${name}}`, "u"), propertySet(name) ?? []];
      expect(everything.find((text, code) => oracle.test(text) !== contains(set, code))).toBe(
        undefined,
      );
    },
  );

  it("has the ends of each range of each property, under each name", () => {
    const namesOf = (sets, ...prefixes) =>
      prefixes.flatMap((prefix) =>
        Object.keys(sets).flatMap((names) => names.split(" ").map((name) => prefix + name)),
      );
    const names = [
      ...namesOf(data.CATEGORIES, "", "gc=", "General_Category="),
      ...namesOf(data.BINARY_PROPERTIES, ""),
      ...namesOf(data.SCRIPTS, "sc=", "Script=", "scx=", "Script_Extensions="),
    ];
    expect(names.length).toBeGreaterThan(1700);
    const wrong = names.filter((name) => {
      const [oracle, set] = [new RegExp(`\\p{${name}}`, "u"), propertySet(name)];
      const ends = set?.flatMap((bound) => [bound - 1, bound]).filter((code) => everything[code]);
      return !ends?.every((code) => oracle.test(everything[code]) === contains(set, code));
    });
    expect(wrong).toEqual([]);
  });

  it.each(["az", "ßß", "ςς", "İı", "ǅǅ", "\u0390\u0390", "𐐀𐐀"])("folds %s as /iu does", (ends) => {
    const [first, last] = [...ends];
    const oracle = new RegExp(`[${first}-${last}]`, "iu");
    const set = [everything.indexOf(first), everything.indexOf(last) + 1];
    expect(membersOf(foldCase(set))).toEqual(everything.filter((text) => oracle.test(text)));
  });

  it("knows the cases of each letter", () => {
    const letters = everything.filter((text) => text.toLowerCase() !== text.toUpperCase());
    const text = letters.join("");
    const wrong = letters.filter(
      (letter) =>
        String.fromCodePoint(...casesOf(letter.codePointAt(0))) !==
        text.match(new RegExp(letter, "giu")).join(""),
    );
    expect(wrong).toEqual([]);
  });
});

describe("on any host", () => {
  afterEach(() => vi.unstubAllGlobals());

  it("has the letters and the cases that are new in Unicode 17, and asks no RegExp", () => {
    vi.stubGlobal("RegExp", undefined);
    const [script, cases] = [propertySet("Script=Berf"), casesOf(0x16ea0)];
    vi.unstubAllGlobals();
    expect(script).toEqual([0x16ea0, 0x16eb9, 0x16ebb, 0x16ed4]);
    expect(cases).toEqual([0x16ea0, 0x16ebb]);
  });

  it.each([
    String.raw`tokens: t = /\p{Ll}/ productions: s = t;`,
    String.raw`tokens: t = /\u{16ea0}/i productions: s = t;`,
    String.raw`caseless tokens: t = '\u{16ea0}' productions: s = t;`,
  ])("matches such a letter with %s", (spec) => {
    expect(shifted(`directives: literals ${spec}`, "\u{16ebb}")).toBe("t:\u{16ebb}");
  });

  it.each(["Greek", "sc=L", "gc=Alpha", "=L", "constructor", "sc=Hrkt"])(
    "has no \\p{%s}",
    (name) => {
      expect(propertySet(name)).toBeUndefined();
      expect(diagnosticsOf(`tokens: t = /\\p{${name}}/`)[0]).toMatch(/^bad-pattern/);
    },
  );

  it("gives all the cases of a text one key", () => {
    expect(["SeLect", "ſelect"].map(caseKey)).toEqual(["select", "select"]);
    expect(caseKey("ΟΔΟΣ\u{16ea0}")).toBe(caseKey("οδος\u{16ebb}"));
    expect(caseKey("ı")).not.toBe(caseKey("I"));
  });

  it.each([
    ["\u{16ea0}", "\u{16ebb}"],
    ["σ", "ς"],
  ])("takes the caseless literals %s and %s for one token", (first, second) => {
    const spec = `directives: literals caseless productions: s = '${first}' '${second}';`;
    expect(diagnosticsOf(spec)).toEqual([]);
    expect(shifted(spec, second + first)).toBe(`${first}:${second} ${first}`);
  });

  it("guards a caseless keyword that a name matches only in mixed case", () => {
    const spec = `directives: literals caseless keywords(name) tokens: name = /[A-Z][a-z]*/
      blanks: space = / / productions: s = 'go' name;`;
    expect(shifted(spec, "Go On")).toBe("go:Go name:On");
    expect(shifted(spec.replace("'go' name", "'go' 'on' name"), "Goon It")).toBe("refused");
  });
});
