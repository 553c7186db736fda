/**
 * No class constructor runs during a parse. A plain function with the class's prototype stands in for
 * it, which gives each class one hidden class, with all the properties in the object itself.
 */

import type { ClassDescriptor, Stored } from "../nodes/storage.ts";

/** Takes up to `WRITTEN_OUT` fields, as they are stored. */
export type Bare = new (start: number, end: number, ...fields: unknown[]) => Stored;

export const WRITTEN_OUT = 4;

type Body = (this: Stored, start: number, end: number, ...fields: unknown[]) => void;

/**
 * V8 learns which hidden classes a function meets by its place in the source, and is slow once one has
 * met more than four. So the build repeats this one, and classes take the copies in turn. That saves a
 * seventh of `parseTree` on a programming language, with no `eval`.
 */
const BODIES: readonly ((count: number) => Body)[] = [
  // #repeat 32
  (count) =>
    function (start, end, a, b, c, d) {
      this.$parent = null;
      this.$start = start;
      this.$end = end;
      if (count > 0) this.$0 = a;
      if (count > 1) this.$1 = b;
      if (count > 2) this.$2 = c;
      if (count > 3) this.$3 = d;
    },
  // #end
];

const constructors = /* @__PURE__ */ new WeakMap<ClassDescriptor, Bare>();
let bodiesTaken = 0;

export function bareConstructor(descriptor: ClassDescriptor): Bare {
  const known = constructors.get(descriptor);
  if (known) return known;
  const body = BODIES[bodiesTaken++ % BODIES.length](descriptor.slots.length);
  body.prototype = descriptor.nodeClass.prototype;
  constructors.set(descriptor, body as unknown as Bare);
  return body as unknown as Bare;
}
