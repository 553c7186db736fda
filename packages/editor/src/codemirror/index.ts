export { type LanguageOptions, language, markOf } from "./language.ts";
export { tagOf } from "./trees.ts";
