export {
  type DocumentOptions,
  type FromXmlOptions,
  fromXML,
  toDocument,
  toXML,
  toXMLChunks,
  XmlError,
  type XmlOptions,
} from "@shiftwork/ast/xml";
