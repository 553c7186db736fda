export type { Problem } from "../tools/lsp/language-server.ts";
export { type ServerOptions, serve } from "../tools/lsp/serve.ts";
