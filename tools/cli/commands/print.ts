import { isatty } from "node:tty";
import { nodeFactory, PrintError, print } from "@shiftwork/ast";
import { fromXML, refuseElement, XmlError } from "@shiftwork/ast/xml";
import { encodeLatin1, quote, type Tables } from "@shiftwork/runtime";
import { shown } from "../../files/controls.ts";
import { nameOf } from "../../files/read.ts";
import { protectInputs } from "../../files/write.ts";
import { EXIT, fail } from "../exit.ts";
import { Input } from "../input.ts";
import { sayXmlError } from "../messages.ts";
import type { OutputFlags } from "../options.ts";
import { outputDescriptor, writeOutput } from "../output.ts";
import { loadTables, specPaths } from "../spec.ts";

interface PrintFlags extends OutputFlags {
  readonly start?: string;
  readonly grammarVersion?: string;
  readonly maxLength?: number;
}

export async function printTree(spec: string, path: string, flags: PrintFlags): Promise<void> {
  protectInputs(flags.output, [...specPaths(spec, flags), path]);
  const tables = await loadTables(spec, flags, [path]);
  if (!tables) return;
  if (tables.starts.length === 0) {
    return fail(`\`${nameOf(spec)}\` has no productions, and so no trees`, EXIT.fault);
  }
  const input = new Input(path, { terminals: [] }, flags.encoding);
  let text: string;
  try {
    text = sourceText(tables, await input.text(), flags);
  } catch (error) {
    return error instanceof XmlError ? sayXmlError(error, input.name) : input.report(error);
  }
  if (/\p{Surrogate}/u.test(text)) {
    return fail("the text has a lone surrogate, which UTF-8 cannot hold", EXIT.fault);
  }
  const descriptor = outputDescriptor(flags.output);
  const isShown = descriptor !== undefined && isatty(descriptor);
  const content = tables.lexer.bytes ? encodeLatin1(text) : text;
  await writeOutput(flags.output, isShown ? text.split(/\r?\n/).map(shown).join("\n") : content);
}

function sourceText(tables: Tables, xml: string, flags: PrintFlags): string {
  const { start, grammarVersion: version, maxLength } = flags;
  try {
    return print(fromXML(xml, nodeFactory(tables), { maxLength }), { start, version });
  } catch (error) {
    if (!(error instanceof PrintError)) throw error;
    const { node, reason } = error;
    return refuseElement(xml, node, `cannot print ${quote(node.kind)}: ${reason}`);
  }
}
