/** Checks of numeric arguments and options. Each throws a `RangeError` that names the argument. */

/** Returns an argument or option, if it is a whole number from `least` on. */
export function checkCount(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`\`${name}\` must be a whole number of at least ${least}, not ${value}`);
}

/** Returns an index, which may lie any distance outside the text, but not between two units. */
export function checkIndex(index: number): number {
  if (typeof index === "number" && Math.trunc(index) === index) return index;
  throw new RangeError(`\`index\` must be a whole number, not ${index}`);
}

/** Returns an argument that is any number but NaN. */
export function checkNumber(name: string, value: number | undefined): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new RangeError(`\`${name}\` must be a number, not ${value}`);
}
