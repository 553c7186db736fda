/** What Tatoo's type annotations, which are Java types, mean here. */

/** The types that a node's attribute can have. */
export type ValueType = "string" | "number" | "boolean";

/** The type that an annotation stands for, unless it names a class of the application. */
export function valueTypeOf(annotation: string): ValueType | undefined {
  const name = annotation.replace(/^java\.lang\./, "").toLowerCase();
  if (/^(byte|short|int|integer|long|float|double|number)$/.test(name)) return "number";
  if (/^(char|character|string|charsequence)$/.test(name)) return "string";
  return name === "boolean" ? "boolean" : undefined;
}

/** The `T` of `T[]`, `List<T>` and the like. */
export function elementAnnotation(annotation: string): string | undefined {
  const collection = /^(?:java\.util\.)?(?:List|ArrayList|LinkedList|Collection|Array)<(.+)>$/;
  if (annotation.endsWith("[]")) return annotation.slice(0, -2);
  return collection.exec(annotation)?.[1].replace(/^\? extends /, "");
}
