/** Lines and columns of text that has left the window, against a count of the text itself. */

import fc from "fast-check";
import { evaluate, Parser, recognize } from "shiftwork";
import { describe, expect, it } from "vitest";
import { runs } from "../packages/table-builder/test/lr-support.ts";
import { shippedTables, utf8 } from "./support/specs.ts";

const json = shippedTables("json");

/** Each array begins with its own number, so that a handler knows which it has. */
const documents = fc
  .tuple(
    fc.constantFrom("", "\ufeff"),
    fc.array(
      fc.tuple(
        fc.constantFrom("open", "open", "close"),
        fc.constantFrom("\n", "\r\n", "\r", " ", '"é😀",', "0,\n"),
        fc.oneof(fc.nat(3), fc.nat(9000)),
      ),
      { minLength: 25, maxLength: 40 },
    ),
  )
  .map(([mark, steps]) => {
    let text = "[0,";
    const starts = [0];
    const open = [0];
    for (const [step, filler, count] of steps) {
      text += filler.repeat(count);
      if (step === "open") {
        open.push(starts.length);
        starts.push(text.length);
        text += `[${open.at(-1)},`;
      } else if (open.length > 1) {
        open.pop();
        text += "0],";
      }
    }
    text += `${" ".repeat(70_000)}0`;
    const places = starts.map((start) => {
      const lines = text.slice(0, start).split(/\r\n?|\n/);
      return [lines.length, lines.at(-1).length + 1];
    });
    return { unclosed: mark + text, places, open };
  });

function pushed(input, evaluator) {
  const parser = new Parser(json, { evaluator });
  for (let from = 0; from < input.length; from += 999) parser.push(input.slice(from, from + 999));
  return parser.end();
}

describe.each([
  ["a whole string", (text, evaluator) => evaluate(json, text, evaluator)],
  ["whole bytes", (text, evaluator) => evaluate(json, utf8(text), evaluator)],
  ["pushed strings", pushed],
  ["pushed bytes", (text, evaluator) => pushed(utf8(text), evaluator)],
])("in %s", (_, parse) => {
  it("a handler knows where its production began", () => {
    fc.assert(
      fc.property(documents, ({ unclosed, places, open }) => {
        const seen = [];
        function JsonArray([number]) {
          seen[number] = [this.line, this.column];
        }
        parse(unclosed + "]".repeat(open.length), { productions: { JsonArray } });
        expect(seen).toEqual(places);
      }),
      runs(10),
    );
  });

  it("an error knows where the open bracket is", () => {
    fc.assert(
      fc.property(documents, ({ unclosed, places, open }) => {
        const [line, column] = places[open.at(-1)];
        const note = `the \`[\` at line ${line}, column ${column} is never closed`;
        expect(() => parse(unclosed, undefined)).toThrow(note);
      }),
      runs(10),
    );
  });
});

it("errors all over a long string have their lines", () => {
  const lines = [];
  const text = `[${`${"0,\n".repeat(7000)}0 0,`.repeat(5)}0]`;
  recognize(json, text, { recover: true, onError: ({ line }) => lines.push(line) });
  expect(lines).toEqual([7001, 14_001, 21_001, 28_001, 35_001]);
});
