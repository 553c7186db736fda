export { type FromXmlOptions, fromXML } from "./from-xml.ts";
export { refuseElement } from "./locate.ts";
export { toDocument } from "./to-document.ts";
export { toXML, toXMLChunks, type XmlOptions } from "./to-xml.ts";
export { XmlError } from "./xml-error.ts";
export type { DocumentOptions } from "./xml-walk.ts";
