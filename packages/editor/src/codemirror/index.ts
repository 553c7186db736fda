export { type LanguageOptions, language } from "./language.ts";
export { tagOf } from "./trees.ts";
