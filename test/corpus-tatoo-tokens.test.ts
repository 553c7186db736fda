import { compile, ParseError, Scanner, StringWrapper, UTF8Wrapper } from "shiftwork";
import { expect, it } from "vitest";
import { channelOf, OwnBuffer } from "./support/buffers.ts";
import { describeCorpus } from "./support/corpus.ts";

/** The corpus's listing of the tokens, and where they went wrong. */
function listingOf(scanner) {
  let listing = "";
  try {
    for (const rule of scanner) listing += `${rule} ${JSON.stringify(`${scanner.getBuffer()}`)}\n`;
    return { listing };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { listing, error: [error.line, error.column, error.reason] };
  }
}

describeCorpus("tatoo", "Tatoo's recorded tokens", (corpus) => {
  for (const { name, spec, builds, lalrStates, inputs } of JSON.parse(corpus.text("cases.json"))) {
    if (!builds || lalrStates !== undefined) continue;

    it(`${name}: whole, byte by byte and from a user's buffer`, () => {
      const { lexer } = compile(spec.map((file) => ({ name: file, text: corpus.text(file) })));
      const scan = (buffer) => listingOf(Scanner.createScanner(lexer, buffer));
      for (const { file, accepts, tokens } of inputs) {
        const whole = scan(new StringWrapper(corpus.text(file)));
        expect(whole.error === undefined, file).toBe(accepts);
        if (tokens) expect(whole.listing, file).toBe(corpus.text(tokens));
        expect(scan(UTF8Wrapper.wrap(channelOf(corpus.bytes(file), [1]))), file).toEqual(whole);
        expect(scan(new OwnBuffer(corpus.text(file))), file).toEqual(whole);
      }
    });
  }
});
