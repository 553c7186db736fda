import { evaluate, ParseError, Parser } from "shiftwork";
import { cut } from "./specs.ts";

/** All that can be seen of a parse, but the quoted line, which shows only what has arrived. */
export function observe(parse, recover) {
  const seen = [];
  const note = (...event) => seen.push(event);
  const onError = (error) => note({ ...error }, error.message.replace(/\n.*\n.*/, ""));
  try {
    note(parse({ recover, onError, listener: { shift: note, reduce: note, comment: note } }));
  } catch (error) {
    if (!(error instanceof ParseError) || recover) throw error;
    onError(error);
  }
  return seen;
}

/** What is seen of an input that is pushed in chunks of these lengths, and of the whole. */
export function pushedAndWhole(tables, input, lengths, recover) {
  const pushed = (options) => {
    const parser = new Parser(tables, { ...options, evaluator: {} });
    for (const chunk of cut(input, lengths)) parser.push(chunk);
    return parser.end();
  };
  const whole = (options) => evaluate(tables, input, {}, options);
  return [observe(pushed, recover), observe(whole, recover)];
}
