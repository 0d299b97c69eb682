import { t } from '../core/l10n';

const MB = 1024 * 1024;
export const MAX_TEXT_BYTES = 50 * MB;
export const MAX_WORKBOOK_BYTES = 200 * MB;
export const MAX_NESTING = 200;

/** A file that will not be read, and why. Readers throw it; the facade turns it into a result. */
export class Refusal extends Error {}

export const tooLarge = (): string => t('Not checked: it is over the limit of {0} MB of text.', MAX_TEXT_BYTES / MB);
export const workbookTooLarge = (): string =>
  t('Not checked: it is over the limit of {0} MB of unpacked workbook.', MAX_WORKBOOK_BYTES / MB);
export const tooDeep = (): string => t('Not checked: it is over the limit of {0} levels of nesting.', MAX_NESTING);
