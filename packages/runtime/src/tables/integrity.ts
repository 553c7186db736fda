/** The engine trusts its tables, so what it would misread is refused before the first use. */

import { FORMAT_VERSION } from "./format.ts";

/** Tables that are damaged, or of a format that this version does not read. */
export class TablesError extends Error {
  override readonly name = "TablesError";
}

interface Sealed {
  readonly format: number;
  readonly checksum: number;
  readonly lexer?: Sealed;
}

const sound = /* @__PURE__ */ new WeakSet<Sealed>();

export function checkTables(tables: Sealed): void {
  if (sound.has(tables)) return;
  const format: unknown = tables?.format;
  if (typeof format !== "number") {
    throw new TablesError("expected tables from `compile` or from a generated module");
  }
  if (format !== 1 && format !== FORMAT_VERSION) {
    throw new TablesError(
      `these tables have format ${format}, but this runtime reads up to format ${FORMAT_VERSION}: ` +
        "upgrade shiftwork, or build them again from their spec",
    );
  }
  if (tables.checksum !== hashOf({ ...tables, checksum: undefined })) {
    throw new TablesError("these tables are damaged: build them again from their spec");
  }
  sound.add(tables).add(tables.lexer ?? tables);
}

export function sealed<T extends object>(content: T): T & Sealed {
  const tables = { format: FORMAT_VERSION, ...content, checksum: undefined };
  return { ...tables, checksum: hashOf(tables) };
}

/** Deeper than a recipe or a shape can be without the builder's own stack overflowing. */
const DEEPEST = 2500;

/**
 * A hash of JSON data. The order of properties does not count, since a database may change it.
 * `known` has the hashes of the strings so far, most of which are keys and come again.
 */
function hashOf(data: unknown, depth = 0, known = new Map<unknown, number>()): number {
  if (typeof data === "number" && data === (data | 0)) return data;
  let hash = 1;
  if (typeof data !== "object" || data === null || depth > DEEPEST) {
    const text = depth > DEEPEST ? "" : `${(typeof data)[0]}${data}`;
    // This is `mix`, written out: it runs once, before the engine would inline it.
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul((hash ^ (hash >>> 15)) + text.charCodeAt(index) + 1, 0x01000193);
    }
    known.set(data, hash);
  } else if (Array.isArray(data)) {
    for (let index = 0; index < data.length; index++) {
      hash = mix(hash, known.get(data[index]) ?? hashOf(data[index], depth + 1, known));
    }
  } else {
    for (const key in data) {
      const value = (data as Record<string, unknown>)[key];
      if (value === undefined) continue;
      hash += mix(
        known.get(key) ?? hashOf(key, 0, known),
        known.get(value) ?? hashOf(value, depth + 1, known),
      );
    }
  }
  return hash | 0;
}

function mix(hash: number, value: number): number {
  return Math.imul((hash ^ (hash >>> 15)) + value + 1, 0x01000193);
}
