import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The tests that use `dist/`. They share one build, which a run without them does not wait for. */
const BUILT = ["test/built/*.test.ts", "test/docs.test.ts"];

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
        test: { name: "source", exclude: [...configDefaults.exclude, ...BUILT, ".scratch/**"] },
      },
      {
        extends: true,
        test: { name: "built", include: BUILT, globalSetup: "test/support/build.ts" },
      },
    ],
  },
});
