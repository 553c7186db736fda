export { elementAnnotation, type ValueType, valueTypeOf } from "./annotations.ts";
export { coreShape, type Form, isSingleNode } from "./forms.ts";
export { identifierFrom, NameSpace, pascalCase, propertyNames } from "./naming.ts";
export * from "./tree-schema.ts";
