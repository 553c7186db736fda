import { ParseError, recognize } from "@shiftwork/runtime";
import { buildSpec, compile, type Spec } from "../src/compile.ts";

/** Each diagnostic as its code and the names that its message quotes. */
export const diagnosticsOf = (spec: Spec) =>
  buildSpec(spec).diagnostics.map(({ code, message }) =>
    [code, ...(message.match(/`.*?`/g) ?? [])].join(" "),
  );

/** The tokens that the parser shifts, as `name:text`, or "refused". */
export function shifted(spec: Spec, input: string, options = {}) {
  const tokens: string[] = [];
  const shift = (name, text) => tokens.push(name === text ? name : `${name}:${text}`);
  try {
    recognize(compile(spec, options), input, { listener: { shift } });
  } catch (error) {
    if (error instanceof ParseError) return "refused";
    throw error;
  }
  return tokens.join(" ");
}
