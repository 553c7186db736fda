export { type Block, foldsOf } from "./blocks.ts";
export { completionsAt } from "./completion.ts";
export { elementsIn, SyntaxElement } from "./elements.ts";
export { type Fix, fixFor } from "./fixes.ts";
export { Presentation, tokenKinds } from "./presentation.ts";
export { type OutlineSymbol, symbolsOf } from "./symbols.ts";
