// What `shiftwork build --standalone` embeds in place of a generated module's imports.
export * as ast from "../../entries/ast.ts";
export * as generated from "../../entries/generated.ts";
export * as runtime from "../../entries/runtime.ts";
