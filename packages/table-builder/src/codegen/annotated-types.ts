import { elementAnnotation, valueTypeOf } from "@shiftwork/tree-schema";

/** Deeper nesting of arrays is left untyped. */
const MOST_DIMENSIONS = 16;

/** The TypeScript type for one of Tatoo's Java types, unless that is a class of the application. */
export function annotatedType(annotation: string | undefined, dimensions = 0): string | undefined {
  if (annotation === undefined || dimensions > MOST_DIMENSIONS) return undefined;
  if (/^(?:java\.lang\.)?(?:Object|[vV]oid)$/.test(annotation)) return "unknown";
  const element = annotatedType(elementAnnotation(annotation), dimensions + 1);
  return element === undefined ? valueTypeOf(annotation) : `${element}[]`;
}
