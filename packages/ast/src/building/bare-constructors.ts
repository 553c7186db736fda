/**
 * No class constructor runs during a parse. A plain function with the class's prototype stands in for
 * it, which gives each class one hidden class, with all the properties in the object itself.
 *
 * The engine learns which hidden classes a function meets from its text, and is slow once one has met
 * more than four. So the function is written out for each count of fields.
 */

import type { ClassDescriptor, Stored } from "../nodes/storage.ts";

/** Takes up to `WRITTEN_OUT` fields, as they are stored. */
export type Bare = new (start: number, end: number, ...fields: unknown[]) => Stored;

export const WRITTEN_OUT = 4;

type Body = (
  this: Stored,
  start: number,
  end: number,
  a: unknown,
  b: unknown,
  c: unknown,
  d: unknown,
) => void;

export function bareConstructor({ nodeClass, slots, attributes }: ClassDescriptor): Bare {
  const body = slots.length === 1 && attributes.length === 1 ? leaf() : bodyFor(slots.length);
  body.prototype = nodeClass.prototype;
  return body as unknown as Bare;
}

/** Half of all nodes hold just a token. */
function leaf(): Body {
  return function (start, end, a) {
    this.$parent = null;
    this.$start = start;
    this.$end = end;
    this.$0 = a;
  };
}

function bodyFor(count: number): Body {
  switch (count) {
    case 0:
      return function (start, end) {
        this.$parent = null;
        this.$start = start;
        this.$end = end;
      };
    case 1:
      return function (start, end, a) {
        this.$parent = null;
        this.$start = start;
        this.$end = end;
        this.$0 = a;
      };
    case 2:
      return function (start, end, a, b) {
        this.$parent = null;
        this.$start = start;
        this.$end = end;
        this.$0 = a;
        this.$1 = b;
      };
    default:
      return function (start, end, a, b, c, d) {
        this.$parent = null;
        this.$start = start;
        this.$end = end;
        this.$0 = a;
        this.$1 = b;
        this.$2 = c;
        if (count > 3) this.$3 = d;
      };
  }
}
