import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The tests that use `dist/`. They share one build, which a run without them does not wait for. */
const BUILT = ["test/built/*.test.ts", "test/docs.test.ts"];

/** The tests that parse. They run a second time, with every table compiled at its first use. */
const BOTH_KERNELS = [
  "test/corpus-{grammatica,tatoo,tatoo-tokens,trees,yacc-patterns}.test.ts",
  "test/{c,http-bodies,javascript,json,python,resp,shipped-specs}.test.ts",
  "test/{broken-tokens,directed-lexing,engine,glr,hooks,items,line-ends,longest-match}.test.ts",
  "test/{push,recovery,syntax-edits,token-forms,unfolded-trees,within}.test.ts",
  "packages/runtime/test/*.test.ts",
  "packages/ast/test/syntax*.test.ts",
];

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^@shiftwork\/([\w-]+)\/(\w+)$/,
        replacement: fromRoot("packages/$1/src/$2/index.ts"),
      },
      { find: /^@shiftwork\/([\w-]+)$/, replacement: fromRoot("packages/$1/src/index.ts") },
      { find: /^shiftwork\/([\w-]+)$/, replacement: fromRoot("entries/$1.ts") },
      { find: /^shiftwork$/, replacement: fromRoot("entries/index.ts") },
    ],
  },
  test: {
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: "source",
          exclude: [...configDefaults.exclude, ...BUILT, "**/dist/**", ".scratch/**"],
        },
      },
      {
        extends: true,
        resolve: {
          alias: [{ find: "#wasm", replacement: fromRoot("test/support/eager-wasm.ts") }],
        },
        test: { name: "wasm", include: BOTH_KERNELS, setupFiles: ["test/support/eager-wasm.ts"] },
      },
      {
        extends: true,
        test: { name: "built", include: BUILT, globalSetup: "test/support/build.ts" },
      },
    ],
  },
});
