export { type LanguageOptions, language } from "@shiftwork/editor/codemirror";
