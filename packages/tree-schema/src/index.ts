export { elementAnnotation, type ValueType, valueTypeOf } from "./annotations.ts";
export { type Bytes, bytesOf, coreShape, type Form, isSingleNode } from "./forms.ts";
export {
  hidesMember,
  identifierFrom,
  isReservedWord,
  pascalCase,
  propertyNames,
  spell,
  UniqueNames,
} from "./naming.ts";
export {
  compositeField,
  MODULE_TYPE_NAMES,
  type NodeField,
  type NodeKind,
  TreeSchema,
} from "./tree-schema.ts";
