import { AsyncTokenizer, type LexerTable, quote } from "@shiftwork/runtime";
import { Input } from "../input.ts";
import type { SpecFlags } from "../options.ts";
import { matchLine, printAll, printingBetween } from "../output.ts";
import { loadTables } from "../spec.ts";

interface TokensFlags extends SpecFlags {
  readonly maxTokenLength?: number;
}

export async function tokens(spec: string, path: string, flags: TokensFlags): Promise<void> {
  const tables = await loadTables(spec, flags, [path]);
  if (!tables) return;
  const counted = tables.lexer.rules.find((rule) => rule.counted);
  if (counted) {
    throw new Error(
      `only a parser knows where the counted token ${quote(counted.name)} comes; use \`parse --format trace\``,
    );
  }
  const input = Input.for(tables, path, flags.encoding);
  await printTokens(tables.lexer, input, flags).catch((error) => input.report(error));
}

async function printTokens(table: LexerTable, input: Input, flags: TokensFlags): Promise<void> {
  const lines: string[] = [];
  const tokenizer = AsyncTokenizer.createTokenizer(table, printingBetween(input, lines), [], flags);
  const visible = table.rules.filter(({ hidden, kind }) => !hidden && kind !== "fault");
  const rules = tokenizer.prepare(visible.map(({ name }) => name));
  try {
    while (await tokenizer.hasNext(rules)) {
      lines.push(matchLine(tokenizer.getNext(), tokenizer.getBuffer().toString()));
    }
    // This throws the error that tells why nothing matches.
    if (!(await tokenizer.eof())) await tokenizer.next(rules);
  } finally {
    tokenizer.close();
    await printAll(lines);
  }
}
