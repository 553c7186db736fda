/** A recursive-descent calculator. The spec has only tokens: the functions below are the grammar. */

import { compile, StringWrapper, Tokenizer } from "shiftwork";

const { lexer } = compile(String.raw`
  directives:
    literals
  tokens:
    number = /\d+(\.\d+)?/
    plus = '+'   minus = '-'   times = '*'   over = '/'   power = '^'
    open = '('   close = ')'
  blanks:
    space = /\s+/
`);

/** The value of an expression. Throws a `ParseError` if it is not one. */
export function calculate(text: string): number {
  const tokens = Tokenizer.createTokenizer(lexer, new StringWrapper(text), ["space"]);
  const operandStarts = tokens.prepare("number", "open", "minus");

  function sum(): number {
    let value = product();
    while (tokens.hasNext("plus", "minus")) {
      value = tokens.getNext() === "plus" ? value + product() : value - product();
    }
    return value;
  }

  function product(): number {
    let value = operand();
    while (tokens.hasNext("times", "over")) {
      value = tokens.getNext() === "times" ? value * operand() : value / operand();
    }
    return value;
  }

  function operand(): number {
    const rule = tokens.next(operandStarts);
    if (rule === "minus") return -operand();
    const base = rule === "number" ? Number(tokens.getBuffer().view()) : sum();
    if (rule === "open") tokens.next("close");
    if (!tokens.hasNext("power")) return base;
    tokens.getNext();
    return base ** operand();
  }

  const value = sum();
  // No operator is left by now, so this fails, and says what could have come.
  if (!tokens.eof()) tokens.next("plus", "minus", "times", "over", "power");
  return value;
}
