import { describe, expect, it } from "vitest";
import { Project } from "../support/project.ts";

const SPEC = `// Words, as in a café.
directives: literals
tokens:
  word = /[^\\s€]+/
blanks:
  space = /\\s+/
productions:
  text = words:word+ '€' { Price } ;
`;
const NUL_SPEC =
  "directives: literals\ntokens:\n  name = /\\w+/\n  end = /\\0/\nproductions:\n  all = first:name end second:name end { All } ;";
const INPUT = "un\ncafé €\n";
const TREE = 'Price words=["un", "café"]\n';

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1252 = (text: string) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");
const parse = (spec: string | Buffer, input: string | Buffer, flags = "") =>
  new Project({ "spec.ebnf": spec, input }).shiftwork(`parse spec.ebnf input ${flags}`);

describe("files as people save them", () => {
  it.each(
    Object.entries({
      "a byte order mark": (text: string) => `\ufeff${text}`,
      "UTF-16LE": (text: string) => utf16(`\ufeff${text}`),
      "UTF-16BE": (text: string) => utf16(`\ufeff${text}`).swap16(),
      "UTF-16 without a mark": utf16,
      CRLF: (text: string) => text.replaceAll("\n", "\r\n"),
      CR: (text: string) => text.replaceAll("\n", "\r"),
      "no last line end": (text: string) => text.trimEnd(),
    }),
  )("read the same with %s", async (_, save) => {
    expect(await parse(save(SPEC), save(INPUT))).toEqual({ code: 0, stdout: TREE, stderr: "" });
  });

  it("are refused at the first byte that is not UTF-8", async () => {
    const input = await parse(SPEC, windows1252(INPUT));
    expect(input.code).toBe(1);
    expect(input.stderr).toMatch(/^input:2:4: error: .*0xE9.*--encoding/s);
    const spec = await parse(windows1252(SPEC), INPUT);
    expect(spec.code).toBe(1);
    expect(spec.stderr).toMatch(/^spec.ebnf:1:22: error: .*\[bad-encoding\].*--encoding/s);
  });

  it("are read in the encoding given, unless they are plainly in another", async () => {
    const flag = "--encoding windows-1252";
    expect((await parse(windows1252(SPEC), windows1252(INPUT), flag)).stdout).toBe(TREE);
    expect((await parse(SPEC, windows1252(INPUT), flag)).stdout).toBe(TREE);
    expect((await parse(SPEC, utf16(`\ufeff${INPUT}`), flag)).stdout).toBe(TREE);
  });

  it("are refused where their UTF-16 is broken, but may hold U+FFFD", async () => {
    const { stderr } = await parse(SPEC, utf16("\ufeffun\nca\ud800fé €"));
    expect(stderr).toMatch(/^input:2:3: error: the bytes are not utf-16le/);
    expect((await parse(SPEC, utf16("\ufeff\ufffd €"))).code).toBe(0);
  });

  it("get a flag as advice, not the library's, if they may be UTF-16", async () => {
    const { stderr } = await parse(SPEC, Buffer.of(0xfe, 0x30));
    expect(stderr).toContain("if the bytes are UTF-16, give `--encoding utf-16le`");
  });

  it("keep characters whole across chunks", async () => {
    const word = "😀".repeat(40_000);
    expect((await parse(SPEC, utf16(`\ufeff${word} €`))).stdout).toBe(`Price words=["${word}"]\n`);
  });

  it("honour an XML declaration", async () => {
    const declaring = (name: string) => windows1252(`<?xml version="1.0" encoding="${name}"?> é €`);
    expect((await parse(SPEC, declaring("windows-1252"))).stdout).toContain('"é"');
    expect((await parse(SPEC, declaring("klingon"))).stderr).toContain("`klingon`");
  });

  it("are not taken for UTF-16 if NUL is one of the spec's tokens", async () => {
    expect((await parse(NUL_SPEC, "a\0b\0")).stdout).toBe('All first="a" second="b"\n');
  });
});

describe("the sample of a report", () => {
  const report = (spec: string, input: string | Buffer, flags = "") =>
    new Project({ "spec.ebnf": spec, input }).shiftwork(
      `report spec.ebnf --input input -o - ${flags}`,
    );

  it.each([
    ["NUL as a token", NUL_SPEC, "a\0b\0", "", "a\0b\0"],
    ["UTF-16 without a mark", SPEC, utf16(INPUT), "", INPUT],
    ["a mark", SPEC, `\ufeff${INPUT}`, "--encoding latin1", INPUT],
    ["a code page", SPEC, windows1252(INPUT), "--encoding windows-1252", INPUT],
  ])("is read as `parse` reads it, with %s", async (_, spec, input, flags, text) => {
    expect((await report(spec, input, flags)).stdout).toContain(`"input":${JSON.stringify(text)}`);
  });

  it.each([
    ["bytes that are not UTF-8", windows1252(INPUT)],
    ["broken UTF-16", utf16("\ufeffun\nca\ud800fé €")],
    ["an unknown encoding", '<?xml version="1.0" encoding="klingon"?> €'],
  ])("is refused as `parse` refuses it, for %s", async (_, input) => {
    const [{ code, stderr }, parsed] = [await report(SPEC, input), await parse(SPEC, input)];
    expect([code, stderr]).toEqual([parsed.code, parsed.stderr]);
    expect(code).not.toBe(0);
  });
});
