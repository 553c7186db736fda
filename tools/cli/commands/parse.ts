import { buffer } from "node:stream/consumers";
import { type Node, TupleCompiler, treeEvaluator } from "@shiftwork/ast";
import { toXMLChunks } from "@shiftwork/ast/xml";
import {
  findAmbiguities,
  type Listener,
  Parser,
  type ParserOptions,
  quote,
  type Tables,
} from "@shiftwork/runtime";
import { escapeControls, shown } from "../../files/controls.ts";
import { nameOf } from "../../files/read.ts";
import { EXIT, fail } from "../exit.ts";
import { Input } from "../input.ts";
import type { INPUT_LIMITS, SpecFlags } from "../options.ts";
import { matchLine, print, printAll, printingBetween } from "../output.ts";
import { loadTables } from "../spec.ts";
import { jsonOf, outlineOf, outlineOfValue } from "../tree-text.ts";

interface ParseFlags extends SpecFlags, Pick<ParserOptions, keyof typeof INPUT_LIMITS | "start"> {
  readonly format: keyof typeof TREE_FORMATS | "trace" | "none";
  readonly grammarVersion?: string;
  readonly recover?: boolean;
  readonly ambiguities?: boolean;
}

/** `chunks` holds the input. It is kept only for the format `ts`. */
const TREE_FORMATS = {
  tree: outlineOf,
  json: jsonOf,
  xml: (root: Node) => toXMLChunks(root),
  ts: (root: Node, chunks: readonly Uint8Array[]) => [
    escapeControls(new TupleCompiler().compile(root, { input: Buffer.concat(chunks) })),
  ],
};

export async function parse(spec: string, paths: string[], flags: ParseFlags): Promise<void> {
  if (flags.format === "ts" && paths.length > 1) {
    return fail("`--format ts` writes one module, so it takes one input", EXIT.usage);
  }
  const tables = await loadTables(spec, flags, paths);
  if (!tables) return;
  if (tables.starts.length === 0) {
    return fail(`\`${nameOf(spec)}\` has no productions; try \`shiftwork tokens\``, EXIT.fault);
  }
  for (const path of paths) {
    const input = Input.for(tables, path, flags.encoding);
    try {
      if (flags.ambiguities) {
        await printAll(ambiguitiesIn(tables, input.name, await buffer(input), flags));
        continue;
      }
      const result = await parseOne(tables, input, flags);
      if (flags.format === "tree" && paths.length > 1)
        await print(`==> ${shown(input.name)} <==\n`);
      await printAll(result);
    } catch (error) {
      input.report(error);
    }
  }
}

/** Prints a trace as it grows, and returns whatever else there is to print. */
async function parseOne(
  tables: Tables,
  input: Input,
  flags: ParseFlags,
): Promise<Iterable<string>> {
  const { format, start, recover, maxDepth, maxTokenLength, maxReadings, maxErrors } = flags;
  const write = format === "trace" || format === "none" ? undefined : TREE_FORMATS[format];
  const trace: string[] = [];
  const parser = new Parser(tables, {
    start,
    version: flags.grammarVersion,
    recover,
    maxDepth,
    maxTokenLength,
    maxReadings,
    maxErrors,
    onError: (error) => input.report(error),
    evaluator: write && treeEvaluator(tables, { recover }),
    listener: format === "trace" ? tracer(tables, trace) : undefined,
  });
  const kept: Uint8Array[] = [];
  try {
    for await (const chunk of printingBetween(input, trace)) {
      parser.push(chunk);
      if (format === "ts") kept.push(chunk);
    }
    const root = parser.end();
    return write?.(root as Node, kept) ?? [];
  } finally {
    await printAll(trace);
  }
}

function* ambiguitiesIn(
  tables: Tables,
  name: string,
  bytes: Uint8Array,
  flags: ParseFlags,
): Generator<string> {
  const { start, grammarVersion: version, maxDepth, maxTokenLength, maxReadings } = flags;
  const options = { start, version, maxDepth, maxTokenLength, maxReadings };
  for (const found of findAmbiguities(tables, bytes, treeEvaluator(tables), options)) {
    const [from, to] = [found.start, found.end].map(({ line, column }) => `${line}:${column}`);
    yield shown(`${name}:${from}: the text up to ${to} is ${quote(found.nonTerminal)} in two ways`);
    yield "\n";
    yield* outlineOfValue("chosen: ", found.chosen);
    yield* outlineOfValue("other: ", found.other);
  }
}

/** Only the productions that have an id in the spec leave a line. */
function tracer({ alternatives }: Tables, lines: string[]): Listener {
  const ids = new Set(alternatives.filter(({ named }) => named).map(({ name }) => name));
  return {
    shift: (terminal, text) => void lines.push(`shift ${matchLine(terminal, text)}`),
    reduce: (production) =>
      void (ids.has(production) && lines.push(`reduce ${shown(production)}\n`)),
  };
}
