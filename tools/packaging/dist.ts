import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = join(root, "dist");
const stamp = join(root, "node_modules/.cache/shiftwork/built");

const SOURCES = [
  "package.json",
  "tsconfig.json",
  "tsdown.config.ts",
  "entries",
  "packages",
  "tools",
];
const NOT_SOURCES = new Set(["node_modules", "test", "benchmarks"]);

/** Makes `dist/`, unless it was made from the same sources. A failed build leaves the old one. */
export function buildIfStale(): void {
  const digest = digestOfSources();
  if (fs.existsSync(dist) && fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) {
    return;
  }
  fs.mkdirSync(join(stamp, ".."), { recursive: true });
  const staging = fs.mkdtempSync(join(root, "dist-"));
  try {
    // Standard output belongs to the caller: `npm pack --json` prints its result there.
    execFileSync(process.execPath, [join(root, "node_modules/tsdown/dist/run.mjs")], {
      cwd: root,
      env: { ...process.env, SHIFTWORK_DIST: join(staging, "new") },
      stdio: ["ignore", 2, 2],
    });
    if (fs.existsSync(dist)) fs.renameSync(dist, join(staging, "old"));
    fs.renameSync(join(staging, "new"), dist);
    fs.writeFileSync(stamp, digest);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

function digestOfSources(): string {
  const hash = createHash("sha256");
  const add = (path: string): void => {
    const full = join(root, path);
    if (fs.statSync(full).isFile()) hash.update(path).update(fs.readFileSync(full));
    else for (const name of fs.readdirSync(full)) if (!NOT_SOURCES.has(name)) add(join(path, name));
  };
  for (const path of SOURCES) add(path);
  return hash.digest("hex");
}
