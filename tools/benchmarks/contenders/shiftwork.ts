/** Shiftwork, through the built package and the shipped specs. */

import * as shiftwork from "shiftwork";
import { shippedTables } from "../files.ts";
import { type Contender, objectValue, recogniser, stringValue, tokenLister } from "./contender.ts";

const { Parser, Scanner, StringWrapper, Tokenizer } = shiftwork;

export async function scan(): Promise<Contender<string, number>> {
  const { lexer } = await shippedTables("json");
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

export async function tokens(): Promise<Contender> {
  const { lexer } = await shippedTables("json");
  return tokenLister((text, visit) => {
    for (const token of Scanner.createScanner(lexer, new StringWrapper(text)).tokens()) {
      visit(token.text, token.offset, token.line, token.column);
    }
  });
}

export async function pull(): Promise<Contender> {
  const { lexer } = await shippedTables("json");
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

export async function recognize(): Promise<Contender> {
  const tables = await shippedTables("json");
  return recogniser((text) => shiftwork.recognize(tables, text), String);
}

export async function recognizeBytes(): Promise<Contender> {
  const tables = await shippedTables("json");
  return recogniser(
    (bytes) => shiftwork.recognize(tables, bytes),
    (bytes) => bytes,
  );
}

export async function push(): Promise<Contender> {
  const tables = await shippedTables("json");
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

export async function evaluate(): Promise<Contender<string>> {
  const tables = await shippedTables("json");
  const evaluator: shiftwork.Evaluator = {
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

export const jsonTree = (): Promise<Contender> => tree("json", ["Member", "JsonArray"]);
export const pythonTree = (): Promise<Contender> => tree("python", ["FunctionDef", "ClassDef"]);

async function tree(spec: string, counted: string[]): Promise<Contender<string, shiftwork.Node>> {
  const tables = await shippedTables(spec);
  return {
    run: (text) => shiftwork.parseTree(tables, text),
    summarise(root) {
      let count = 0;
      shiftwork.walk(root, {
        enter(node) {
          if (counted.includes(node.getName())) count++;
        },
      });
      return count;
    },
  };
}

export async function toXML(): Promise<Contender<shiftwork.Node, string>> {
  const tables = await shippedTables("json");
  const xml = await import("shiftwork/xml");
  return {
    prepare: (bytes) => shiftwork.parseTree(tables, bytes.toString()),
    run: (root) => flattened(xml.toXML(root)),
    summarise: (text) => xml.fromXML(text, shiftwork.nodeFactory(tables)).hashCode(),
  };
}

/** The same tree written by xmlbuilder2: `toDocument` is its `create()` and `ele()` calls. */
export async function xmlbuilder2(): Promise<Contender<shiftwork.Node, string>> {
  const { toDocument } = await import("shiftwork/xml");
  return { ...(await toXML()), run: (root) => flattened(toDocument(root).end()) };
}

/** Reading a string makes the engine join its pieces, which is part of the work. */
function flattened(text: string): string {
  return text.charCodeAt(text.length >> 1) > 0 ? text : "";
}
