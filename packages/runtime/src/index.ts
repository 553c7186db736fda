export * from "./errors/quoting.ts";
export * from "./parser/evaluator.ts";
export * from "./tables/format.ts";
export * from "./tables/packing.ts";
