import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: "@shiftwork/ast/xml", replacement: fromRoot("packages/ast/src/xml/index.ts") },
      { find: /^@shiftwork\/([\w-]+)$/, replacement: fromRoot("packages/$1/src/index.ts") },
      { find: /^shiftwork\/([\w-]+)$/, replacement: fromRoot("entries/$1.ts") },
      { find: /^shiftwork$/, replacement: fromRoot("entries/index.ts") },
    ],
  },
  test: {
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
