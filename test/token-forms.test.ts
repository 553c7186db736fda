import fc from "fast-check";
import {
  compile,
  evaluate,
  fromJSON,
  nodeFactory,
  Parser,
  parseStream,
  parseSyntax,
  parseTree,
  print,
  recognize,
  Scanner,
  Tokenizer,
} from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { pushedAndWhole } from "./support/cuts.ts";
import { cut, errorOf, utf8 } from "./support/specs.ts";

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

const framesOf = (size, radix) =>
  compile(`
    directives: literals bytes drop(size)
    tokens: size = ${size}  body = counted(size, ${radix})
    productions: frame = size ':' body { Frame } ;
  `);

describe("delimited tokens", () => {
  const tables = compile(String.raw`
    directives: literals
    tokens:
      long   = delimited(/\[(=*)\[/, ']$1]')
      raw    = delimited(/r(#*)"/, '"$1')
      string = delimited('"', '"', '\\')
      sql    = delimited("'", "'", "'")
      french = delimited('«', '»')
      name   = /[a-z]+/
    blanks:
      space = /\s+/
    comments:
      line  = /--.*/
      block = delimited(/--\[(=*)\[/, ']$1]')
    productions:
      all = (long | raw | string | sql | french | name | '[' | ']' | '=')* ;
  `);
  const textsOf = (input) => {
    const texts = [];
    const note = (_, text) => texts.push(text);
    recognize(tables, input, { listener: { shift: note, comment: note } });
    return texts;
  };

  it.each([
    [["[==[ ]] ]=] ]==]", "a"]],
    [["[[]]", "[", "=", "a", "]"]],
    [['r##"a"#b"##', "r"]],
    [['"a\\"b\\\\"', '""']],
    [["'it''s'", "a", "''"]],
    [["«é\n»", "a"]],
    [["--[[ a ]]", "b", "--[= c"]],
  ])("are cut as %j", (texts) => {
    expect(textsOf(texts.join(""))).toEqual(texts);
    expect(textsOf(utf8(texts.join("")))).toEqual(texts);
  });

  it("agree with a regular expression that has back-references, wherever the input is cut", () => {
    const oracle =
      /--\[(=*)\[[\s\S]*?\]\1\]|--(?!\[=*\[).*|\[(=*)\[[\s\S]*?\]\2\]|"(\\[\s\S]|[^\\"])*"|[a-z]+|\[(?!=*\[)|[\]=]|\s+/gy;
    const pieces = fc.constantFrom(
      "[",
      "[",
      "]",
      "]",
      "=",
      "--",
      '"',
      "\\",
      "a",
      "\n",
      "[[",
      "]]",
      "]=]",
      "[=[",
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 12 }), fc.boolean(), (all, recover) => {
        const text = all.join("");
        const tokens = text.match(oracle) ?? [];
        if (tokens.join("") === text)
          expect(textsOf(text)).toEqual(tokens.filter((token) => token.trim()));
        else errorOf(() => textsOf(text));
        const [pushed, whole] = pushedAndWhole(tables, text, [1], recover);
        expect(pushed).toEqual(whole);
      }),
      { numRuns: 400 },
    );
  });

  it("say what would have closed them", () => {
    const error = errorOf(() => textsOf("a\n[=[ ]]"));
    expect([error.line, error.column, error.reason]).toEqual([
      2,
      1,
      "this `[=[` is never closed by `]=]`",
    ]);
  });

  it("are printed, with the comments around them", () => {
    const text = "--[[ a ]] [==[]]]==] 'it''s' --[=[\n]=] b";
    const { root } = parseSyntax(tables, text);
    expect(print(root, { start: tables.starts[0].name })).toBe(text);
    const tree = parseTree(tables, text);
    expect(parseTree(tables, print(tree)).equals(tree)).toBe(true);
  });

  it("keep two printed tokens apart where no blank can", () => {
    const template = compile(`
      directives: literals
      tokens: text = /[^{]+/
      comments: note = delimited('{#', '#}')
      productions: page = parts:text* { Page } ;
    `);
    expect(print(parseTree(template, "a {# why #} b"))).toBe("a {##} b");
  });

  it("are whole in the example of a conflict", () => {
    const spec = "tokens: s = delimited('<', '>') productions: e = e e | s ;";
    expect(() => compile(`directives: literals ${spec}`)).toThrow("<> <> • <>");
  });

  it("serve a scanner", () => {
    const tokens = [...Scanner.createScanner(tables.lexer, "--[[a]]b[=[]]]=]").tokens()];
    expect(tokens.map(({ rule }) => rule)).toEqual(["block", "name", "long"]);
  });
});

describe("counted tokens", () => {
  const tables = compile(String.raw`
    directives: literals bytes
    tokens:
      size   = /-?\d+/
      body   = counted(size)
      hex    = /[\da-f]+/
      chunk  = counted(hex, 16)
      word   = /[\0-\xff]{2}/
      packet = counted(word, 256)
    productions:
      all   = frame* ;
      frame = size ':' body ',' { Net } | '#' hex ';' chunk { Chunk } | '!' word packet { Packet } ;
  `);
  const evaluator = {
    productions: { Net: (_, body) => body, Chunk: (_, c) => c, Packet: (_, p) => p },
  };

  it("take any units, or none, and are bytes", () => {
    const text = "3:a,\xff,0:,#a;0123456789!\x00\x02\xc3\xa9#0;";
    const values = ["a,\xff", "", "0123456789", "\xc3\xa9", ""];
    expect(evaluate(tables, text, evaluator)).toEqual(values.map(latin1));
    expect(() => evaluate(tables, "1:€,", evaluator)).toThrow(/no byte stands for U\+20AC/);
    expect(evaluate(tables, latin1(text), evaluator)).toEqual(values.map(latin1));
  });

  it.each([
    ["-1:", {}, "lexical", "this body has no size: `-1` is no number"],
    ["5:abc", {}, "lexical", "the input ends after 3 of the 5 units of this body"],
    [
      "11:",
      { maxTokenLength: 10 },
      "limit",
      "the size of this body is over 10 units (`maxTokenLength`)",
    ],
    [
      `${"9".repeat(400)}:`,
      {},
      "limit",
      "the size of this body is over 268435456 units (`maxTokenLength`)",
    ],
  ])("refuse %j", (text, options, kind, reason) => {
    expect(errorOf(() => recognize(tables, text, options))).toMatchObject({ kind, reason });
  });

  it("refuse a size before any of its text has come", () => {
    expect(errorOf(() => new Parser(tables).push("999999999999:")).kind).toBe("limit");
  });

  const texts = fc
    .array(
      fc.constantFrom("2:ab,", "0:,", "#3;\xff\n\0", "!\0\x01x", "-1:", "3", ":", ",", "#", "\xe9"),
      { maxLength: 8 },
    )
    .map((all) => latin1(all.join("")));

  it.each([false, true])("are the same wherever the input is cut, with recover: %s", (recover) => {
    fc.assert(
      fc.property(texts, (input) => {
        const [pushed, whole] = pushedAndWhole(tables, input, [1, 2], recover);
        expect(pushed).toEqual(whole);
      }),
      { numRuns: 200 },
    );
  });

  it("are bytes in a tree, which go to XML and JSON and back, and are printed", () => {
    const text = "4:\0 \\\xff,0:,#2;\r\n";
    const tree = parseTree(tables, latin1(text));
    const factory = nodeFactory(tables);
    const [net] = tree.children();
    expect(net.body).toEqual(latin1("\0 \\\xff"));
    expect(String(net)).toBe('Net(size: "4", body: new Uint8Array([0, 32, 92, 255]))');
    for (const copy of [
      tree.clone(),
      fromXML(toXML(tree), factory),
      fromJSON(JSON.parse(JSON.stringify(tree)), factory),
    ]) {
      expect(copy.equals(tree)).toBe(true);
      expect(copy.children()[0].body).toEqual(net.body);
      expect(print(copy)).toBe(text);
    }
    expect(() => Object.assign(net, { body: "abcd" })).toThrow(/takes a Uint8Array/);
    net.body = latin1("abc");
    expect(tree.equals(parseTree(tables, text))).toBe(false);
    expect(() => print(tree)).toThrow("the size `4` is not the length of its `body`, which is 3");
  });

  it("without `bytes` are like the input, and get a size when printed", () => {
    const strings = compile(String.raw`
      directives: literals drop(size)
      tokens: size = /\d+/  text = counted(size)
      blanks: space = ' '
      productions: all = texts:string* { All } ;  string = size 'H' text ;
    `);
    for (const [input, texts, printed] of [
      ["1Hé 0H", ["é", ""], "1 Hé 0 H"],
      [utf8("2Hé 0H"), [utf8("é"), utf8("")], "2 Hé 0 H"],
    ]) {
      const tree = parseTree(strings, input);
      const copy = fromXML(toXML(tree), nodeFactory(strings));
      expect([tree.texts, copy.texts]).toEqual([texts, texts]);
      expect(print(copy)).toBe(printed);
    }
  });

  it.each([
    ["/\\d{4}/", 10, "0012"],
    ["/[\\dA-F]+/", 16, "C"],
    ["/[\\da-f]{2,}/", 16, "0c"],
    ["/[\\0-\\xff]{2}/", 256, "\0\x0c"],
  ])("get a size that %s matches", (pattern, radix, size) => {
    const frames = framesOf(pattern, radix);
    const text = `${size}:${"x".repeat(12)}`;
    expect(print(parseTree(frames, text))).toBe(text);
  });

  it("are not printed if no size can say their length", () => {
    const frame = nodeFactory(framesOf("/[\\0-\\xff]/", 256)).create("Frame", new Uint8Array(256));
    expect(() => print(frame)).toThrow("no `size` can say the length of its `body`, which is 256");
  });

  it("are read anew when an edit changes their size", () => {
    const tree = parseSyntax(tables, latin1("1:\xe9,".repeat(2000)));
    const edited = tree.edit([{ start: 4000, end: 4001, text: "5" }]);
    expect(edited.root.equals(parseSyntax(tables, latin1(edited.slice())).root)).toBe(true);
    expect(edited.slice(4000, 4008)).toBe("5:\xe9,1:\xe9,");
    expect(() => tree.edit([{ start: 2, end: 3, text: "€" }])).toThrow(
      /no byte stands for U\+20AC/,
    );
  });

  it("can be taken in pieces, each before the handlers of what follows", () => {
    const input = latin1(`1:x,900:${"\xff".repeat(900)},0:,`);
    for (const length of [1, 7, 1000]) {
      const seen = [];
      let content = 0;
      const parser = new Parser(tables, {
        evaluator: {
          productions: {
            Net: function (size, body) {
              seen.push([size, body, this.end]);
            },
          },
        },
        onPiece(piece, terminal, isLast) {
          content += piece.length;
          if (isLast) seen.push([terminal, content]);
        },
      });
      for (const chunk of cut(input, [length])) parser.push(chunk);
      parser.end();
      expect(seen).toEqual([
        ["body", 1],
        ["1", latin1(""), 4],
        ["body", 901],
        ["900", latin1(""), 909],
        ["body", 901],
        ["0", latin1(""), 912],
      ]);
    }
  });

  it("in pieces are not held, and a stream waits for each", async () => {
    const chunk = new Uint8Array(2 ** 16);
    let [read, handled, longest] = [0, 0, 0];
    async function* source() {
      yield latin1(`${2 ** 22}:`);
      for (; read < 2 ** 22; read += chunk.length) {
        expect(handled).toBe(read);
        yield chunk;
      }
      yield latin1(",");
    }
    const onPiece = async ({ length }) => {
      await new Promise((resolve) => setImmediate(resolve));
      handled += length;
      longest = Math.max(longest, length);
    };
    await parseStream(tables, source(), { onPiece });
    expect([handled, longest <= chunk.length]).toEqual([2 ** 22, true]);
  });

  it("serve a tokenizer", () => {
    const tokenizer = Tokenizer.createTokenizer(tables.lexer, latin1("2:\xff,,"));
    for (const rule of ["size", ":", "body"]) tokenizer.next(rule);
    expect(tokenizer.getToken()).toMatchObject({ text: "\xff,", offset: 2 });
    expect(tokenizer.hasNext(",")).toBe(true);
  });
});

it("under `bytes`, each byte is one character and one column", () => {
  const tables = compile(
    "directives: literals bytes tokens: high = /[\\x80-\\xff]+/ productions: s = high ';' ;",
  );
  expect(evaluate(tables, Uint8Array.of(0xef, 0xbb, 0xbf, 0x3b))).toBe("\xef\xbb\xbf");
  expect(errorOf(() => recognize(tables, Uint8Array.of(0xc3, 0xa9, 0x3f))).column).toBe(3);
});

it("a delimited token whose closing text is empty ends with its opening", () => {
  const tables = compile(
    "directives: literals tokens: t = delimited(/<(=*)/, '$1') productions: s = t* ;",
  );
  expect(evaluate(tables, "<<=a=<", {})).toEqual(["<", "<=a=", "<"]);
});

it.each(["s = size ':' data? ';' ;", "s = size ':' sign data ; sign = '-' | ;"])(
  "a counted token cannot have a rival, as in %s",
  (productions) => {
    const tokens = "tokens: size = /[0-9]/ data = counted(size)";
    expect(() => compile(`directives: literals ${tokens} productions: ${productions}`)).toThrow(
      /hidden-by-count/,
    );
  },
);
