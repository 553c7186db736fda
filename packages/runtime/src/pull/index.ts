export { AsyncTokenizer } from "./async-tokenizer.ts";
export { Matcher, type PatternTable } from "./matcher.ts";
export { type RuleActivator, Scanner } from "./scanner.ts";
export type { PreparedRules, Rules } from "./selection.ts";
export type { Token, TokenizerOptions } from "./token-reader.ts";
export { Tokenizer } from "./tokenizer.ts";
