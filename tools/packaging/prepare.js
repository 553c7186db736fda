// npm builds a git dependency with `prepare` alone. pnpm and Yarn also run `prepack` for that, so
// pnpm's install in a checkout, which runs `prepare` too, need not wait for a build.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const { tsImport } = await import("tsx/esm/api");
  await tsImport("./build.ts", import.meta.url);
}
