/** How to write an item that was given two operators. Parentheses alone are often ambiguous. */

import { textOf } from "../../diagnostics/source.ts";
import { type Bounds, operatorText } from "../../patterns/operators.ts";
import type { Expression, Repetition } from "../../syntax/spec.ts";

/** What `inner` means when a separator, an operator or both come after it. */
export function unstacked(inner: Repetition, separator?: Expression, outer?: Bounds): string {
  const withSeparator = (item: string, between: Expression | undefined, bounds: Bounds): string =>
    item + (between ? `/${textOf(between.span)}` : "") + operatorText(bounds, !!between);
  const element = textOf(inner.element.span);
  const grouped = `(${textOf(inner.span)})`;
  // In `x*/','` the one operator is on the wrong side of the separator.
  if (!outer && !inner.separator && inner.max > 1) return withSeparator(element, separator, inner);
  const { min, max } = outer ?? { min: 1, max: Infinity };
  // A list of no items could not be told from a list of one empty item.
  if (separator) return withSeparator(grouped, separator, { min: inner.min ? min : min || 1, max });

  const hasNoGap = inner.min <= 1 || (inner.max === Infinity && min > 0);
  if (!hasNoGap || (inner.separator && max > 1)) return grouped + operatorText({ min, max });
  return withSeparator(element, inner.separator, { min: inner.min * min, max: inner.max * max });
}
