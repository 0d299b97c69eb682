import { t } from '../../core/l10n';
import { MAX_TEXT_BYTES, MAX_WORKBOOK_BYTES, Refusal, tooLarge, workbookTooLarge } from '../limits';
import { extensionOf, readerFor } from '../formats';
import { isNamedAsBom } from '../headers/file-names';
import { WorkbookView, type Sheet } from '../formats/sheets';
import { asUtf8, UNREADABLE, type Decoded } from './decode';
import { textAsSheet } from './text-as-sheet';

/** The few things asked of a file system, so that the editor and the terminal share the rest. Paths use `/`. */
export interface Files {
  size(path: string): Promise<number>;
  read(path: string): Promise<Uint8Array>;
  /** The text of a file that is not in UTF-8. Nothing if it is binary. */
  decode(path: string, bytes: Uint8Array): Promise<Decoded | undefined>;
  /** A link to a folder is left out, so that a walk always ends. */
  list(path: string): Promise<{ name: string; isFolder: boolean }[]>;
}

export type Loaded =
  /** For a workbook, the text is its view. */
  | (Decoded & { workbook?: WorkbookView; refusal?: never })
  /** A folder check passes over a `skippable` file, and says so only if it is `noteworthy`: it may be a BOM. */
  | { text?: never; refusal: string; skippable?: boolean; noteworthy?: boolean };

/** Large files are not opened to see whether they are binary, so their names must tell. */
const NEVER_A_BOM =
  /^(?:|bin|exe|dll|so|a|iso|img|zip|7z|gz|xz|tar|mp4|mov|avi|png|tiff?|stl|3mf|ste?p|ige?s|sld\w+|f3d|ipt|iam|fcstd|dwg)$/;

const WORKBOOK_EXTENSIONS = ['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'];

export function isWorkbook(name: string): boolean {
  return WORKBOOK_EXTENSIONS.includes(extensionOf(name));
}

/** A file as text: decoded, or for a workbook, its text view. */
export async function loadText(path: string, files: Files): Promise<Loaded> {
  const extension = extensionOf(path);
  if (extension === 'numbers' || extension === 'pdf') {
    return {
      refusal: t('Not checked: .{0} files cannot be read. Save it as .xlsx or .csv.', extension),
      skippable: true,
      // A folder has many PDFs that are drawings and datasheets.
      noteworthy: extension === 'numbers' || isNamedAsBom(path),
    };
  }
  const size = await files.size(path);
  if (isWorkbook(path)) return size > MAX_WORKBOOK_BYTES ? { refusal: workbookTooLarge() } : loadWorkbook(path, files);
  // A huge file of no BOM format is most likely a model or an archive, which must not fail a folder's check.
  if (size > MAX_TEXT_BYTES)
    return {
      refusal: tooLarge(),
      skippable: NEVER_A_BOM.test(extension) || /html?$/.test(extension) || !readerFor(path),
      noteworthy: !NEVER_A_BOM.test(extension),
    };
  const decoded = await decode(path, await files.read(path), files);
  return (
    decoded ?? {
      refusal: t('Not checked: it is not a text file.'),
      skippable: true,
      noteworthy: /^[ct]sv$/.test(extension),
    }
  );
}

async function decode(path: string, bytes: Uint8Array, files: Files): Promise<Decoded | undefined> {
  const text = asUtf8(bytes);
  if (text !== undefined) return { text };
  const decoded = await files.decode(path, bytes);
  return decoded && { ...decoded, isGarbled: decoded.text.includes(UNREADABLE) };
}

/** `text` is that of a file that is named .xls and is no binary. Only Excel's XML of 2003 is then for SheetJS, which would guess at the rest. */
async function sheetsOf(bytes: Uint8Array, text: string | undefined): Promise<Sheet[] | undefined> {
  const isExcelXml = /<(?:\w+:)?Workbook[\s>]/.test(text?.slice(0, 2000) ?? '');
  const sheet = text && !isExcelXml ? textAsSheet(text) : undefined;
  if (sheet) return [sheet];
  return (await import('./workbook')).readWorkbook(text && isExcelXml ? text : bytes, MAX_WORKBOOK_BYTES);
}

async function loadWorkbook(path: string, files: Files): Promise<Loaded> {
  const bytes = await files.read(path);
  // A program that failed to save may leave an empty file, which holds no part.
  if (bytes.length === 0) return { text: '' };
  const decoded = extensionOf(path) === 'xls' ? await decode(path, bytes, files) : undefined;
  try {
    const sheets = await sheetsOf(bytes, decoded?.text);
    const workbook = sheets && new WorkbookView(sheets);
    return workbook ? { ...decoded, text: workbook.text, workbook } : { refusal: workbookTooLarge() };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    return {
      refusal: t('Not checked: it is damaged, has a password, or is not a workbook. Save it again as .xlsx or .csv.'),
    };
  }
}
