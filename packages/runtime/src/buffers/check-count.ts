/** Returns an argument or option, if it is a whole number from `least` on. */
export function checkCount(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`\`${name}\` must be a whole number of at least ${least}, not ${value}`);
}
