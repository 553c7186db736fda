import { Readable } from "node:stream";
import fc from "fast-check";
import {
  AsyncTokenizer,
  compile,
  DefaultInputBuffer,
  IllegalStateError,
  IndentDedentInputBuffer,
  MutableInputBuffer,
  ReaderBuffer,
  recognize,
  Scanner,
  StringWrapper,
  Tokenizer,
  UTF8Wrapper,
} from "shiftwork";
import { describe, expect, it, vi } from "vitest";
import { channelOf, OwnBuffer } from "../../../test/support/buffers.ts";

const { lexer } = compile(String.raw`
  directives: literals keywords(name) reserved('if') verbatim(raw) forbid(octal, 'no octal')
  tokens:
    octal = /0\d+/  number = /\d+/  name = /[a-z]+/  string = /"[^"]*"/  raw = /[^;]+/
  blanks: space = /\s+/
  comments: remark = nested('/*', '*/')
  productions: s = 'as' | 'if' | '/' | '<' raw ';' | number | name | string ;`);

const open = (source, options?) =>
  Tokenizer.createTokenizer(lexer, source, ["space", "remark"], options);
const failure = (fields) => expect.objectContaining({ name: "ParseError", ...fields });

describe.each([
  ["a string", (text) => new StringWrapper(text)],
  ["a channel", (text) => UTF8Wrapper.wrap(channelOf(text))],
  ["a user's buffer", (text) => new OwnBuffer(text)],
])("a Tokenizer on %s", (_, wrap) => {
  it("looks without consuming, and consumes once", () => {
    const tokenizer = open(wrap(" 12 ab "));
    expect([tokenizer.hasNext("name"), tokenizer.hasNext("number")]).toEqual([false, true]);
    expect([tokenizer.eof(), `${tokenizer.getBuffer()}`]).toEqual([false, ""]);
    expect([tokenizer.getNext(), `${tokenizer.getBuffer()}`]).toEqual(["number", "12"]);
    expect(() => tokenizer.getNext()).toThrow(IllegalStateError);
    expect([tokenizer.hasNext("name"), tokenizer.hasNext("number")]).toEqual([true, false]);
    expect(() => tokenizer.getNext()).toThrow(IllegalStateError);
    tokenizer.next("name");
    expect(tokenizer.getToken()).toEqual({
      rule: "name",
      text: "ab",
      offset: 4,
      line: 1,
      column: 5,
    });
    expect([tokenizer.eof(), `${tokenizer.getBuffer()}`, tokenizer.hasNext("name")]).toEqual([
      true,
      "",
      false,
    ]);
  });

  it("keeps the text through `eof` if it has no blanks", () => {
    const tokenizer = Tokenizer.createTokenizer(lexer, wrap("a "));
    tokenizer.next("name");
    expect([tokenizer.eof(), `${tokenizer.getBuffer()}`]).toEqual([false, "a"]);
  });

  it("says where, what stood there and what was asked for, and can go on", () => {
    const tokenizer = open(wrap("\n ab"), { file: "in.txt" });
    const message = "in.txt:2:2: unexpected name `ab`; expected `number` or `/`";
    expect(() => tokenizer.next("number", "/")).toThrow(
      failure({ offset: 2, line: 2, column: 2, expected: ["number", "/"] }),
    );
    expect(() => tokenizer.next("number", "/")).toThrow(message);
    expect(tokenizer.next("name")).toBe("name");
    expect(() => tokenizer.next("name")).toThrow(failure({ found: "end of input" }));
  });

  it("lets the program move the marks between calls", () => {
    const buffer = wrap("12\n34");
    const tokenizer = open(buffer);
    tokenizer.next("number");
    buffer.restart();
    buffer.next();
    buffer.unwind(1);
    tokenizer.next("number");
    expect(`${buffer}`).toBe("2");
    open(buffer).next("number");
    expect([`${buffer}`, tokenizer.eof()]).toEqual(["34", true]);
  });

  it("follows the spec's keywords, faults, nesting and verbatim rules", () => {
    const has = (text, ...rules) => open(wrap(text)).hasNext(...rules);
    expect([has("as", "as"), has("asy", "as"), has("as", "name"), has("if", "name")]).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect([has("01", "number"), has("/* /* */ */ 1", "number"), has("/* 1", "/")]).toEqual([
      false,
      true,
      false,
    ]);
    expect(() => open(wrap("01")).next("number")).toThrow(failure({ reason: "no octal" }));
    expect(() => open(wrap("/* 1")).next("/")).toThrow("this `/*` is never closed");
    const tokenizer = open(wrap(" /* a */;"));
    expect([tokenizer.next("raw"), `${tokenizer.getBuffer()}`]).toEqual(["raw", " /* a */"]);
  });

  it("throws at a token that is too long", () => {
    const tokenizer = open(wrap("abc abcd"), { maxTokenLength: 3 });
    tokenizer.next("name");
    expect(() => tokenizer.hasNext("name")).toThrow(failure({ kind: "limit", offset: 4 }));
  });
});

describe("a Tokenizer", () => {
  it("takes rules as arguments, iterables and prepared sets, and no unknown ones", () => {
    const tokenizer = open("1 2 3 4 5");
    const prepared = open("").prepare("name", ["number", "name"]);
    expect([...prepared]).toEqual(["name", "number"]);
    const forms = [
      [["name", "number"]],
      [new Set(["number"])],
      [prepared],
      ["/", prepared],
      [["number"].values()],
    ];
    for (const form of forms) expect(tokenizer.next(...form)).toBe("number");
    expect(() => tokenizer.hasNext("__proto__")).toThrow("there is no rule `__proto__`");
    expect(() => tokenizer.hasNext(undefined)).toThrow(TypeError);
    expect(() => Tokenizer.createTokenizer(lexer, "", ["spaec"])).toThrow(RangeError);
    expect(() => Tokenizer.createTokenizer({ lexer }, "")).toThrow("`tables.lexer`");
    expect(() => open(channelOf(""))).toThrow("`UTF8Wrapper`");
  });

  it("moves to another buffer, or follows one to another channel", () => {
    const tokenizer = open("a");
    const buffer = UTF8Wrapper.wrap(channelOf("b"));
    tokenizer.reset(buffer);
    expect([tokenizer.getBuffer(), tokenizer.getLexerTable()]).toEqual([buffer, lexer]);
    expect(tokenizer.hasNext("name")).toBe(true);
    buffer.restart(channelOf(" 1"));
    expect([tokenizer.hasNext("name"), tokenizer.next("number")]).toEqual([false, "number"]);
  });

  it("reads no more than a match needs, and leaves a user's marks in order", () => {
    const [channel, own] = [channelOf('"a" 12 more'), new OwnBuffer('"a" 12 more')];
    const tokenizers = [open(UTF8Wrapper.wrap(channel)), open(own)];
    const state = () => [channel.given, own.available, own.start, own.end, own.position];
    for (const tokenizer of tokenizers) tokenizer.next("string");
    expect(state()).toEqual([3, 3, 0, 3, 3]);
    for (const tokenizer of tokenizers) tokenizer.hasNext("number");
    expect(state()).toEqual([7, 7, 4, 4, 4]);
  });

  it("answers any calls alike on its shortcut, and on a user's buffer, which has none", () => {
    const pieces = ["as", "if", "y", "0", "1", " ", "\n", "/", "/*", "*/", '"', "é", ";"];
    const rules = fc.subarray(["as", "if", "/", ";", "number", "name", "string", "raw"]);
    const calls = fc.array(fc.tuple(fc.constantFrom("hasNext", "next", "getNext", "eof"), rules));
    const outcome = (tokenizer, method, names) => {
      try {
        return [tokenizer[method](...names), `${tokenizer.getBuffer()}`];
      } catch (error) {
        return [error.name, error.offset, error.reason];
      }
    };
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), calls, (text, calls) => {
        const [quick, careful] = [open(text), open(new OwnBuffer(text))];
        for (const call of calls)
          expect(outcome(quick, ...call)).toEqual(outcome(careful, ...call));
      }),
      { numRuns: 500 },
    );
  });

  it("throws at malformed UTF-8", () => {
    const tokenizer = open(Uint8Array.of(0x22, 0xff, 0x22));
    expect(() => tokenizer.hasNext("string")).toThrow(failure({ kind: "encoding", offset: 1 }));
  });

  it("moves a ReaderBuffer's position, so that counted text can be read between tokens", () => {
    const buffer = new ReaderBuffer("3?!?a");
    const tokenizer = open(buffer);
    tokenizer.next("number");
    expect([buffer.read(3), tokenizer.next("name"), buffer.columnNumber()]).toEqual([
      "?!?",
      "name",
      6,
    ]);
  });

  it("sees a character that is inserted after a failure", () => {
    const text = `"${"a".repeat(99)} 1`;
    const buffer = new MutableInputBuffer(new DefaultInputBuffer(text));
    const tokenizer = open(buffer);
    expect(tokenizer.hasNext("string")).toBe(false);
    buffer.insertChar(100, '"');
    expect([tokenizer.next("string"), tokenizer.next("number")]).toEqual(["string", "number"]);
    expect(tokenizer.getToken()).toMatchObject({ offset: 101, column: 102 });
  });

  it("gives places in the original of an IndentDedentInputBuffer", () => {
    const blocks = compile(
      String.raw`tokens: word = /\w+/ eol = /\n/ in = /\ufdd0/ out = /\ufdd1/`,
    ).lexer;
    const buffer = new IndentDedentInputBuffer("a# c\n\n   b", 4, "#", true);
    for (const source of [buffer, new MutableInputBuffer(buffer)]) {
      const scanner = Scanner.createScanner(blocks, source);
      const places = [...scanner.tokens()].map(
        ({ rule, line, column }) => `${rule} ${line}:${column}`,
      );
      expect(places).toEqual(["word 1:1", "eol 1:2", "in 3:4", "word 3:4", "eol 3:5", "out 3:5"]);
      const tokenizer = Tokenizer.createTokenizer(blocks, source, ["eol", "in", "out"]);
      tokenizer.next("word");
      expect(() => tokenizer.next("eol")).toThrow(/line 3, column 4.*\n 3 \| {4}b\n {3}\| {4}\^$/);
      tokenizer.next("word");
      expect(() => tokenizer.next("word")).toThrow(failure({ offset: 10, column: 5 }));
    }
  });

  it("keeps the text of a rule with `discard=false`", () => {
    const table = compile([
      {
        name: "a.xlex",
        text: '<lexer><rule id="sign" pattern="-"/><rule id="n" pattern="[0-9]"/></lexer>',
      },
      {
        name: "a.xpars",
        text: '<parser><terminal id="n"/><start id="s"/><production id="p"><lhs id="s"/><rhs><right id="n"/></rhs></production></parser>',
      },
      {
        name: "a.xtls",
        text: '<tools><rule id="sign" terminal-part="n" discard="false"/><rule id="n" terminal="n"/></tools>',
      },
    ]).lexer;
    const texts = [...Scanner.createScanner(table, "--12").tokens()].map(({ text }) => text);
    expect(texts).toEqual(["-", "--", "--1", "2"]);
    const tokenizer = Tokenizer.createTokenizer(table, "-1", ["sign"]);
    expect([tokenizer.next("n"), `${tokenizer.getBuffer()}`]).toEqual(["n", "-1"]);
  });
});

describe("indentation", () => {
  const tables = compile(String.raw`
    directives: literals indentation(newline, indent, dedent) brackets('(' ')')
    tokens: name = /\w+/  blanks: space = / +/  comments: remark = /#[^\r\n]*/
    productions: lines = line* ;  line = word+ newline (indent line+ dedent)? ;
      word = name | '(' name* ')' ;`);
  const rules = ["dedent", "indent", "newline", "name", "(", ")"];
  const text = "a\n\n  b (c\nd) # e\n  # f\r\n    g\nh\n i";

  it.each([new StringWrapper(text), UTF8Wrapper.wrap(channelOf(text)), new OwnBuffer(text)])(
    "gives a tokenizer what it gives the parser",
    (buffer) => {
      const [pushed, pulled] = [[], []];
      recognize(tables, text, { listener: { shift: (rule, _, at) => pushed.push(rule, at) } });
      const tokenizer = Tokenizer.createTokenizer(tables.lexer, buffer, ["space", "remark"]);
      while (!tokenizer.eof()) {
        expect(rules.some((rule) => tokenizer.hasNext(rule))).toBe(true);
        pulled.push(tokenizer.getNext(), tokenizer.getToken().offset);
      }
      expect(pulled).toEqual(pushed);
    },
  );

  describe.each([
    ["a string", () => new StringWrapper(text)],
    ["a channel", () => UTF8Wrapper.wrap(channelOf(text))],
    ["a user's buffer", () => new OwnBuffer(text)],
  ])("after `restart` of %s", (_, wrap) => {
    const tokensOf = (reader, step, restarts: number) => {
      const tokens = [];
      while (step(reader)) {
        const token = reader.getToken();
        for (let count = 0; count < restarts; count++) {
          reader.getBuffer().restart();
          step(reader);
          expect(reader.getToken()).toEqual(token);
        }
        tokens.push(token);
      }
      return tokens;
    };
    const tokenizer = () => Tokenizer.createTokenizer(tables.lexer, wrap(), ["space", "remark"]);

    it("a tokenizer reads the last token again, whatever it is", () => {
      const step = (reader) => !reader.eof() && reader.next(rules);
      const tokens = tokensOf(tokenizer(), step, 2);
      expect(tokens).toEqual(tokensOf(tokenizer(), step, 0));
      expect(new Set(tokens.map(({ rule }) => rule))).toEqual(new Set(rules));
    });

    it("a scanner does too, and measures no blank twice", () => {
      const scan = (restarts) =>
        tokensOf(Scanner.createScanner(tables.lexer, wrap()), (it) => !it.next().done, restarts);
      expect(scan(2)).toEqual(scan(0));
    });

    it("a token that was discarded stays consumed", () => {
      const reader = tokenizer();
      for (const rule of ["name", "newline", "indent"]) reader.next(rule);
      reader.getBuffer().discard();
      reader.getBuffer().restart();
      expect(reader.next(rules)).toBe("name");
    });
  });

  it("gives no dedent before the line has been measured", () => {
    const tokenizer = Tokenizer.createTokenizer(tables.lexer, "a\n b\n\n c");
    for (const rule of ["name", "newline", "space", "indent", "name", "newline"])
      tokenizer.next(rule);
    expect([tokenizer.hasNext("dedent"), tokenizer.next("space")]).toEqual([false, "space"]);
  });

  it("gives a scanner all the text, and refuses a dedent to no level", () => {
    const scanner = Scanner.createScanner(tables.lexer, "(\n)");
    const seen = Array.from(scanner, (rule) => `${rule} ${scanner.getKind()}`);
    expect(seen).toEqual(["( token", "newline blank", ") token", "newline token"]);
    expect(() => [...Scanner.createScanner(tables.lexer, "a\n  b\n c")]).toThrow(
      failure({ kind: "indentation", line: 3 }),
    );
  });
});

describe("a Scanner", () => {
  it("asks its activator before each token", () => {
    const turns = [["number"], ["raw"], ["number"]];
    const scanner = Scanner.createScanner(lexer, "1 2;", { activeRules: () => turns.shift() });
    expect([scanner.next(), scanner.next().value]).toEqual([
      { done: false, value: "number" },
      "raw",
    ]);
    expect(() => scanner.next()).toThrow(failure({ found: ";", expected: ["number"] }));
  });

  it("ends, and can be reset", () => {
    const scanner = Scanner.createScanner(lexer, "", () => ["name", "space"]);
    expect(scanner.next().done).toBe(true);
    scanner.reset(new StringWrapper("a b"));
    expect([...scanner]).toEqual(["name", "space", "name"]);
  });
});

describe("an AsyncTokenizer", () => {
  const openAsync = (source) => AsyncTokenizer.createTokenizer(lexer, source, ["space"]);

  it("answers without waiting for a chunk that it does not need, and cancels on `close`", async () => {
    const cancel = vi.fn();
    const tokenizer = openAsync(new ReadableStream({ start: (to) => to.enqueue('"a"'), cancel }));
    expect(await tokenizer.hasNext(tokenizer.prepare("string"))).toBe(true);
    expect([tokenizer.getNext(), tokenizer.getBuffer().view()]).toEqual(["string", '"a"']);
    const waiting = tokenizer.eof();
    await expect(tokenizer.eof()).rejects.toThrow(IllegalStateError);
    tokenizer.close();
    await expect(waiting).rejects.toThrow("closed");
    expect(cancel).toHaveBeenCalledOnce();
  });

  it("reads a Node stream, and can be reset", async () => {
    const tokenizer = openAsync([]);
    expect(await tokenizer.eof()).toBe(true);
    tokenizer.reset(Readable.from([Buffer.from("a"), Buffer.from("b ")]));
    expect([await tokenizer.next("name"), `${tokenizer.getBuffer()}`]).toEqual(["name", "ab"]);
  });

  it("does not take a failed source for an ended one", async () => {
    const tokenizer = openAsync(
      (async function* () {
        yield "a";
        throw new Error("cut off");
      })(),
    );
    await expect(tokenizer.hasNext("name")).rejects.toThrow("cut off");
    await expect(tokenizer.hasNext("name")).rejects.toThrow("cut off");
    await expect(openAsync(["a", Uint8Array.of(98)]).next("name")).rejects.toThrow("all strings");
  });
});

it("gives each token the line and column that a split of the text does", () => {
  const spec = String.raw`tokens: word = /[^\s"]+/ cr = /\r/ lf = /\n/ space = / +/ text = /"[^"]*"/`;
  const table = compile(spec).lexer;
  const pieces = ["a", "é", "😀", " ", "\n", "\r", "\r\n", '"\n\r\nb"', "c".repeat(130)];
  const texts = fc.array(fc.constantFrom(...pieces), { size: "medium" });
  fc.assert(
    fc.property(texts, fc.boolean(), (parts, isBytes) => {
      const text = parts.join("");
      const source = isBytes ? new TextEncoder().encode(text) : text;
      let before = "";
      for (const token of Scanner.createScanner(table, source).tokens()) {
        const lines = before.split(/\r\n|\r|\n/);
        expect([token.line, token.column]).toEqual([lines.length, lines.at(-1).length + 1]);
        before += token.text;
      }
      expect(before).toBe(text);
    }),
  );
});
