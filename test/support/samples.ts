import { readFileSync } from "node:fs";
import { compile, type Diagnostic, type Node, ParseError, parseTree, recognize } from "shiftwork";
import { specText } from "./specs.ts";

/** One of the specs that we ship, compiled, with its sample. */
export function shippedSpec(name: string, extension: string) {
  const warnings: Diagnostic[] = [];
  const tables = compile(specText(name), { onWarning: (warning) => warnings.push(warning) });
  const sampleFile = new URL(`../../specs/samples/${name}.${extension}`, import.meta.url);
  return {
    warnings,
    sample: readFileSync(sampleFile, "utf8"),
    parse: (text: string) => parseTree(tables, text),
    /** The error in `text`, if it has one. */
    errorIn(text: string) {
      try {
        recognize(tables, text);
      } catch (error) {
        if (error instanceof ParseError) return error;
        throw error;
      }
    },
  };
}

/** A tree on one line: each node's name, then its attributes and children in brackets. */
export function outline(node: Node): string {
  const attributes = [...node.attributeList()].flat();
  const children = Array.from(node.nodeList(), (child) => child && outline(child));
  const content = [...attributes, ...children].filter(Boolean).join(" ");
  if (node.getName() === "(list)") return content;
  return content ? `${node.getName()}(${content})` : node.getName();
}
