import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/** A file that ships in the package. The package finds itself by name, bundled or not. */
export function packageFile(path: string): string {
  const manifest = createRequire(import.meta.url).resolve("shiftwork/package.json");
  return readFileSync(join(manifest, "..", path), "utf8");
}
