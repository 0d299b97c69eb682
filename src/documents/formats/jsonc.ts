/** Only design files and catalogues need a strict parser, so it is loaded on demand. */
export { parse, printParseErrorCode } from 'jsonc-parser';
