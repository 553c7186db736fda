/** Shiftwork, through the built package or the last release, and the shipped specs. */

import type { Evaluator, Node, SyntaxTree } from "shiftwork";
import { type InputName, optionsFor, tablesFor } from "../inputs.ts";
import { library } from "../release.ts";
import {
  COUNTED_KINDS,
  type Contender,
  objectValue,
  recogniser,
  stringValue,
  tokenLister,
} from "./contender.ts";

const shiftwork = await library();
const { Parser, Scanner, StringWrapper, Tokenizer } = shiftwork;

export async function scan(input: InputName): Promise<Contender<string, number>> {
  const { lexer } = await tablesFor(input);
  return {
    run(text) {
      let count = 0;
      for (const rule of Scanner.createScanner(lexer, new StringWrapper(text))) {
        if (rule !== "space") count++;
      }
      return count;
    },
  };
}

export async function tokens(input: InputName): Promise<Contender> {
  const { lexer } = await tablesFor(input);
  return tokenLister((text, visit) => {
    for (const token of Scanner.createScanner(lexer, new StringWrapper(text)).tokens()) {
      visit(token.text, token.offset, token.line, token.column);
    }
  });
}

export async function pull(input: InputName): Promise<Contender> {
  const { lexer } = await tablesFor(input);
  const tokenizer = Tokenizer.createTokenizer(lexer, new StringWrapper(""), ["space"]);
  const firsts = ["{", "[", "string", "number", "true", "false", "null"];
  const [first, firstOrEnd, key, keyOrEnd, colon, afterMember, afterItem] = [
    firsts,
    [...firsts, "]"],
    ["string"],
    ["string", "}"],
    [":"],
    [",", "}"],
    [",", "]"],
  ].map((rules) => tokenizer.prepare(...rules));

  function value(rule: string): void {
    if (rule === "{") {
      if (tokenizer.next(keyOrEnd) === "}") return;
      do {
        tokenizer.next(colon);
        value(tokenizer.next(first));
      } while (tokenizer.next(afterMember) === "," && tokenizer.next(key));
    } else if (rule === "[") {
      const item = tokenizer.next(firstOrEnd);
      if (item === "]") return;
      value(item);
      while (tokenizer.next(afterItem) === ",") value(tokenizer.next(first));
    }
  }
  return recogniser((text) => {
    tokenizer.reset(new StringWrapper(text));
    if (!tokenizer.hasNext(first)) return false;
    value(tokenizer.getNext());
    return tokenizer.eof();
  }, String);
}

export async function recognize(input: InputName): Promise<Contender> {
  const tables = await tablesFor(input);
  return recogniser((text) => shiftwork.recognize(tables, text, optionsFor(input)), String);
}

export async function recognizeBytes(input: InputName): Promise<Contender> {
  const tables = await tablesFor(input);
  return recogniser(
    (bytes) => shiftwork.recognize(tables, bytes),
    (bytes) => bytes,
  );
}

export async function push(input: InputName): Promise<Contender> {
  const tables = await tablesFor(input);
  const accepts = (bytes: Uint8Array): boolean => {
    const parser = new Parser(tables);
    for (let from = 0; from < bytes.length; from += 65_536) {
      parser.push(bytes.subarray(from, from + 65_536));
    }
    parser.end();
    return true;
  };
  return recogniser(accepts, (bytes) => bytes);
}

export async function evaluate(input: InputName): Promise<Contender<string>> {
  const tables = await tablesFor(input);
  const evaluator: Evaluator = {
    tokens: { string: stringValue, number: Number },
    productions: {
      JsonObject: objectValue,
      True: () => true,
      False: () => false,
      Null: () => null,
    },
  };
  return { run: (text) => shiftwork.evaluate(tables, text, evaluator) };
}

export async function tree(input: InputName): Promise<Contender<string, Node>> {
  const tables = await tablesFor(input);
  return {
    run: (text) => shiftwork.parseTree(tables, text, optionsFor(input)),
    summarise: countIn,
  };
}

export async function syntax(input: InputName): Promise<Contender<string, SyntaxTree>> {
  const tables = await tablesFor(input);
  return {
    run: (text) => shiftwork.parseSyntax(tables, text, optionsFor(input)),
    summarise: ({ root }) => countIn(root),
  };
}

function countIn(root: Node): number {
  let count = 0;
  shiftwork.walk(root, {
    enter(node) {
      if (COUNTED_KINDS.includes(node.getName())) count++;
    },
  });
  return count;
}

export async function toXML(input: InputName): Promise<Contender<Node, string>> {
  const tables = await tablesFor(input);
  const xml = await import("shiftwork/xml");
  return {
    prepare: (bytes) => shiftwork.parseTree(tables, bytes.toString()),
    run: (root) => flattened(xml.toXML(root)),
    summarise: (text) => xml.fromXML(text, shiftwork.nodeFactory(tables)).hashCode(),
  };
}

/** The same tree written by xmlbuilder2: `toDocument` is its `create()` and `ele()` calls. */
export async function xmlbuilder2(input: InputName): Promise<Contender<Node, string>> {
  const { toDocument } = await import("shiftwork/xml");
  return { ...(await toXML(input)), run: (root) => flattened(toDocument(root).end()) };
}

/** Reading a string makes the engine join its pieces, which is part of the work. */
function flattened(text: string): string {
  return text.charCodeAt(text.length >> 1) > 0 ? text : "";
}
