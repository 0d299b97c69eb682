const BOM_NAME =
  /(?:(?:^|[^a-z])(?:boms?|parts?[ _-]?list|parts)(?![a-z])|bill[ _-]?of[ _-]?materials|st(?:ü|ue)ckliste|nomenclature|部品表|物料清单)[^/\\]*$/i;

/** The file's name says that it is a bill of materials. */
export const isNamedAsBom = (name: string): boolean => BOM_NAME.test(name);
