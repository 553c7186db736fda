import fc from "fast-check";
import { nodeFactory, parseTree } from "shiftwork/ast";
import { fromXML, toDocument, toXML, toXMLChunks, XmlError } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { utf8 } from "../../../test/support/specs.ts";
import { itWithXmllint, xmllint } from "../../../test/support/xmllint.ts";
import { Group, handWritten, Label, Pair, STATEMENTS, Tagged, tablesOf } from "./support.ts";

const tables = tablesOf(STATEMENTS);
const factory = nodeFactory(tables);
const tree = parseTree(tables, 'if f(1) { global a, b; } shared let c = "é<" - 2; return;');
const xml = toXML(tree);

const AWKWARD = [
  ..."\0\x01\t\n\r \"'<>&\\;\x7f\x85\xa0\u2028\ufeff\ufffe\uffff😀/",
  "\ud800",
  "\udc00",
];
const PHRASES = [
  "\r\n",
  "&amp;",
  "&#10;",
  "&#x41;",
  "&b;",
  "]]>",
  "-->",
  "?>",
  "\\u{",
  "\\u{0041}",
  "$&",
];
const anyString = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...AWKWARD, ...PHRASES),
    fc.string({ unit: "binary", maxLength: 2 }),
  ),
});
const anyLeaf = fc.oneof(
  fc.tuple(anyString, fc.option(fc.double())).map((fields) => new Label(...fields)),
  fc.tuple(fc.option(fc.array(anyString)), fc.boolean()).map((fields) => new Tagged(...fields)),
);
const anyTree = fc
  .array(anyLeaf)
  .map((leaves) => new Pair(new Group(leaves.map((leaf) => leaf.clone()))));

function errorOf(text: string | Uint8Array, options = {}): XmlError | undefined {
  try {
    fromXML(text, factory, options);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return error;
  }
}

describe("writing", () => {
  it("follows the documented format", () => {
    expect(xml).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<Program sw-format="1">
  <If>
    <Call sw-field="test" callee="f">
      <Num value="1"/>
    </Call>
    <sw-list sw-field="then">
      <Global names="a b"/>
    </sw-list>
  </If>
  <Let shared="true" target="c">
    <Sum sw-field="value" op="-">
      <Text sw-field="left" value="&quot;é&lt;&quot;"/>
      <Num sw-field="right" value="2"/>
    </Sum>
  </Let>
  <Return/>
</Program>
`);
  });

  it("gives the same text as the document does", () => {
    expect(`${toDocument(tree, { ranges: true }).end({ prettyPrint: true })}\n`).toBe(
      toXML(tree, { ranges: true }),
    );
    fc.assert(
      fc.property(
        anyTree,
        (each) => void expect(toDocument(each).end()).toBe(toXML(each, { indent: "" })),
      ),
    );
  });

  it("gives a document that can be queried", () => {
    const found = toDocument(tree).find((each) => each.node.nodeName === "Text", false, true);
    expect(found.node.getAttribute("value")).toBe('"é<"');
  });

  it("gives chunks that can be encoded one by one", () => {
    const large = new Group(Array.from({ length: 5000 }, () => new Label("😀")));
    const chunks = [...toXMLChunks(large)];
    expect(chunks.length).toBeGreaterThan(2);
    expect(Buffer.concat(chunks.map(utf8)).toString()).toBe(toXML(large));
  });

  it("refuses bad arguments", () => {
    expect(() => toXML(tree, { indent: "x" })).toThrow(RangeError);
    expect(() => toXML({})).toThrow(/only a node/);
    expect(() => fromXML(xml, tables)).toThrow(/needs a factory/);
    for (const maxLength of [Number.NaN, -1, null]) {
      expect(() => fromXML(xml, factory, { maxLength })).toThrow(RangeError);
    }
    expect(fromXML(xml, factory, { maxLength: Infinity }).equals(tree)).toBe(true);
  });
});

describe("a round trip", () => {
  it("keeps any string, through UTF-8", () => {
    fc.assert(
      fc.property(anyTree, (each) => fromXML(utf8(toXML(each)), handWritten).equals(each)),
      { numRuns: 500 },
    );
  });

  it("keeps any string as a parsed token", () => {
    const each = parseTree(tables, "return 1;");
    fc.assert(
      fc.property(anyString, (text) => {
        each.body.get(0).value.value = text;
        return fromXML(toXML(each), factory).body.get(0).value.value === text;
      }),
    );
  });

  it("keeps ranges on request", () => {
    const ranged = toXML(tree, { ranges: true });
    expect(toXML(fromXML(ranged, factory), { ranges: true })).toBe(ranged);
    expect(fromXML(ranged, factory).getRange()).toEqual(tree.getRange());
    expect(fromXML(xml, factory).getRange()).toBeUndefined();
  });

  it("works for any subtree", () => {
    for (const part of [...tree.body.get(0).nodeList()].filter(Boolean)) {
      expect(fromXML(toXML(part), factory).equals(part)).toBe(true);
    }
  });

  itWithXmllint("survives xmllint's rewritings", () => {
    const each = new Group(fc.sample(anyLeaf, 300));
    for (const flags of [
      ["--c14n"],
      ["--format"],
      ["--noblanks"],
      ["--encode", "UTF-16"],
      ["--encode", "ISO-8859-1"],
    ]) {
      const { status, stdout } = xmllint(toXML(each), ...flags);
      expect([flags, status, fromXML(stdout, handWritten).equals(each)]).toEqual([flags, 0, true]);
    }
  });
});

describe("reformatted XML reads the same", () => {
  const declaring = (encoding: string) => xml.replace("UTF-8", encoding);
  it.each([
    ["CRLF", xml.replaceAll("\n", "\r\n")],
    ["CR and tabs", xml.replaceAll("\n", "\r").replaceAll("  ", "\t")],
    ["comments", xml.replaceAll("\n", "<!-- <a> & it's -->")],
    ["instructions", xml.replaceAll("\n", "<?note it's > here?>")],
    ["no declaration", xml.slice(xml.indexOf("\n"))],
    ["attribute order", xml.replace(/ (\S+="[^"]*") (\w+="[^"]*")(?=\/?>)/g, " $2 $1")],
    ["single quotes and blanks", xml.replaceAll('="', "\n=\t'").replaceAll('"', "' ")],
    ["end tags", xml.replace(/<(\w+)([^<]*)\/>/g, "<$1$2 > </$1\n>")],
    ["references", xml.replace("é", "&#xE9;").replaceAll("&quot;", "&#34;")],
    ["a wrapped list", xml.replace("a b", "a\n   b")],
    ["a namespace declaration", xml.replace("<If", '<If xmlns:a="urn:a"')],
    ["a byte order mark", `\ufeff${xml}`],
    ["a byte order mark in UTF-8", utf8(`\ufeff${xml}`)],
    ["UTF-16", Buffer.from(`\ufeff${declaring("UTF-16")}`, "utf16le")],
    ["Latin-1", Buffer.from(declaring("ISO-8859-1"), "latin1")],
  ])("%s", (_, text) => {
    expect(String(fromXML(text, factory))).toBe(String(tree));
  });
});

describe("faulty XML is refused, with its place", () => {
  it.each([
    ["", "1:1 the XML has no element"],
    ["<Program>", "1:10 the XML ends before `</Program>`"],
    ['<Num value="1', "1:6 the XML ends inside a tag"],
    ["<Program></If>", "1:10 expected `</Program>`, not `</If>`"],
    ["<Return/></Return>", "1:10 `</Return>` closes nothing"],
    ["<Return/>\r\n<Return/>", "2:1 the XML has a second root element"],
    ["<Return/>junk", "1:10 text is not allowed here: values are written as attributes"],
    ["<!DOCTYPE a><Return/>", "1:1 a DOCTYPE is not allowed"],
    ['<Num value="<"/>', "1:6 malformed attribute"],
    ['<Num value="1" value="2"/>', "1:16 `value` is given twice"],
    ['<Num value="&nbsp;"/>', "1:13 `&` begins no reference that XML has; write `&amp;`"],
    ['<Num value="&#0;"/>', "1:13 `&#0;` is no character that XML can hold"],
    ['<Num value="\x01"/>', "1:13 XML cannot hold U+0001"],
    ["<!-- a -- b --><Return/>", "1:8 a comment cannot hold `--`"],
    [' <?xml version="1.0"?><Return/>', "1:2 the XML declaration must come first"],
    ["<Program>\n  <toString/></Program>", "2:3 unknown element `toString`"],
    ['<Num value="1" __proto__=""/>', "1:1 `Num` has no attribute `__proto__`"],
    ["<Program><Nope/></If>", "1:17 expected `</Program>`, not `</If>`"],
    ["<Program><Nope/><Num/></Program>", "1:10 unknown element `Nope`"],
    ["<Num/>", "1:1 `Num` lacks the attribute `value`"],
    ['<Let shared="1" target=""/>', "1:1 `Let` needs `true` or `false` as `shared`, not `1`"],
    ['<Let shared="true" target=""/>', "1:1 `Let` lacks the child `value`"],
    ['<Return><Num value=""/></Return>', "1:9 `Num` lacks the attribute `sw-field`"],
    ['<Return><Num sw-field="x"/></Return>', "1:9 `Return` has no child `x`; it has `value`"],
    [
      '<Return><Return sw-field="value"/></Return>',
      "1:9 `value` of `Return` takes `expr`, not the node `Return`",
    ],
    [
      '<Program><Num value=""/></Program>',
      "1:10 `body` of `Program` takes `statement`, not the node `Num`",
    ],
    ['<Num value=""><Return/></Num>', "1:15 `Num` takes no children"],
    [xml.replace('"right"', '"left"'), "14:7 `Sum` has a second child `left`"],
    [xml.replace('op="-"', 'op="*"'), "12:5 `op` of `Sum` takes `+` or `-`, not the string `*`"],
    ['<Return sw-start="2" sw-end="1"/>', "1:1 the range ends before it starts"],
    [
      '<Return sw-format="2"/>',
      "1:1 the XML has format `2`, but this version of shiftwork reads format 1: upgrade it",
    ],
    [Buffer.from('<Num value="\xe9"/>', "latin1"), "1:13 malformed UTF-8: byte 0xE9 at offset 12"],
  ])("case %#", (text, expected) => {
    const { line, column, reason } = errorOf(text);
    expect(`${line}:${column} ${reason}`).toBe(expected);
  });

  it("when it is cut anywhere", () => {
    for (let length = 0; length < xml.trimEnd().length; length++) {
      expect(errorOf(xml.slice(0, length)), String(length)).toBeDefined();
    }
  });

  it("when it is over the limit", () => {
    expect(errorOf(xml, { maxLength: 10, file: "a.xml" }).message).toMatch(
      /^a.xml:1:1: .*`maxLength`/,
    );
  });

  const marked = toXML(
    parseTree(tables, "# a\nif (1 { global a; }", { recover: true, comments: true }),
    { ranges: true },
  );
  const pieces = fc.constantFrom(
    "",
    ...AWKWARD,
    ...PHRASES,
    ..."=!?-:",
    "<!--",
    "<?a ",
    "<![CDATA[",
    "<a>",
    "</If>",
    "<sw-list/>",
    "<__proto__/>",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(6), fc.oneof(pieces, fc.nat()));
  const mutant = fc
    .tuple(fc.constantFrom(xml, marked), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([original, edits]) =>
      edits.reduce((text, [place, cut, piece]) => {
        const at = place % text.length;
        const lines = text.split("\n");
        const added = typeof piece === "string" ? piece : lines[piece % lines.length];
        return text.slice(0, at) + added + text.slice(at + cut);
      }, original),
    );

  it("and no mutation brings out another error", () => {
    const verdicts = fc
      .sample(mutant, 4000)
      .flatMap((text) => [errorOf(text), errorOf(utf8(text))]);
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(4000);
  });

  itWithXmllint("and no mutation is read that xmllint refuses", () => {
    const accepted = fc
      .sample(mutant, 3000)
      .map(utf8)
      .filter((bytes) => !errorOf(bytes));
    expect(accepted.length).toBeGreaterThan(20);
    for (const bytes of accepted.slice(0, 100))
      expect(xmllint(bytes, "--noout").stderr.toString()).not.toContain("parser error");
  });
});
