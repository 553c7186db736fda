/** Each way to read bytes, as source that runs on another platform, and what it must give. */

const SPEC = `directives: literals
  tokens: word = /[^ !?]+/
  blanks: space = / /
  productions: all = words:word* end { All }; end = '!' 'é' { End };`;

/** Long enough for every path that a short text is spared. */
const WORDS = ["é😀", "x".repeat(5000), "\ufffd€"];
const TEXT = `${WORDS.join(" ")} ! é`;

/** A function of the package's exports, and of a function that turns a text into bytes. */
export const USE_BYTES = `async (shiftwork, bytesOf) => {
  const { compile, parseStream, parseTree, treeEvaluator, TupleCompiler, UTF8Wrapper } = shiftwork;
  const tables = compile(${JSON.stringify(SPEC)});
  const text = ${JSON.stringify(TEXT)};
  const input = bytesOf(text);
  const tree = parseTree(tables, input);
  const chunks = [input.subarray(0, 3), input.subarray(3)];
  const streamed = await parseStream(tables, chunks, { evaluator: treeEvaluator(tables) });
  const errors = [];
  parseTree(tables, bytesOf("é ? ! é"), { recover: true, onError: (error) => errors.push(error) });
  const buffer = UTF8Wrapper.wrap(input);
  buffer.unwind(2);
  return {
    whole: [...tree.words],
    streamed: [...streamed.words],
    string: [...parseTree(tables, text).words],
    excerpts: errors.map((error) => error.message.split("\\n")[1]),
    leaf: new TupleCompiler().compile(tree.end, { input }).match(/".*"/)[0],
    buffer: [buffer.toString(), buffer.toString("utf-8")],
  };
}`;

export const BYTES_GIVE = {
  whole: WORDS,
  streamed: WORDS,
  string: WORDS,
  excerpts: [" 1 | é ? ! é"],
  leaf: '"! é"',
  buffer: ["é😀", "é😀"],
};
