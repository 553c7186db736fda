/** The operators of repetition, which productions and patterns write alike. */

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export const OPERATORS: Readonly<Record<string, Bounds>> = {
  "?": { min: 0, max: 1 },
  "*": { min: 0, max: Infinity },
  "+": { min: 1, max: Infinity },
};

/** The shortest operator for some bounds. After a separator there is no `?`. */
export function operatorText({ min, max }: Bounds, hasSeparator = false): string {
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 && !hasSeparator ? "?" : `{${min},${max}}`;
}
