import { vscode } from '../vscode';
import { decode, type Encoding } from '../../documents';

/** Each encoding that we can tell, as VS Code knows it and as it is shown. */
export const ENCODINGS: Record<Encoding, { id: string; aliases?: string[]; name: string }> = {
  'utf-8': { id: 'utf8', aliases: ['utf8bom'], name: 'UTF-8' },
  'utf-16le': { id: 'utf16le', name: 'UTF-16 LE' },
  'utf-16be': { id: 'utf16be', name: 'UTF-16 BE' },
  shift_jis: { id: 'shiftjis', name: 'Shift JIS' },
  gb18030: { id: 'gb18030', aliases: ['gbk', 'gb2312'], name: 'GB 18030' },
  big5: { id: 'cp950', aliases: ['big5hkscs'], name: 'Big5' },
  'euc-kr': { id: 'euckr', name: 'EUC-KR' },
  'windows-1250': { id: 'windows1250', name: 'Windows 1250' },
  'windows-1251': { id: 'windows1251', name: 'Windows 1251' },
  'windows-1252': { id: 'windows1252', aliases: ['iso88591', 'iso885915'], name: 'Windows 1252' },
  'windows-1253': { id: 'windows1253', name: 'Windows 1253' },
  'windows-1254': { id: 'windows1254', name: 'Windows 1254' },
};

export type RealEncoding = Encoding | 'unknown';

export interface Garbling {
  encoding: RealEncoding;
  /** The file's text in that encoding. */
  text: string;
}

function encodingOf(editorsId: string): Encoding | undefined {
  return (Object.keys(ENCODINGS) as Encoding[]).find(
    (encoding) => ENCODINGS[encoding].id === editorsId || ENCODINGS[encoding].aliases?.includes(editorsId),
  );
}

const isLatin = (encoding?: Encoding): boolean => /^windows-125[024]$/.test(encoding ?? '');

/** What a file really holds, if VS Code garbles it by decoding it as `editorsId`. */
export async function garblingOfFile(file: vscode.Uri, editorsId: string): Promise<Garbling | undefined> {
  const bytes = await vscode.workspace.fs.readFile(file).then(undefined, () => undefined);
  const assumed = encodingOf(editorsId);
  const real = bytes && decode(bytes, assumed);
  if (!bytes || !real || (assumed && real.encoding === assumed)) return undefined;
  // VS Code refuses to decode what it takes for binary.
  const shown = await vscode.workspace.decode(bytes, { encoding: editorsId }).then(undefined, () => '\ufffd');
  if (shown === real.text && real.encoding) return undefined;
  // Unicode is told for certain, and a code page only from a known one of another script. Otherwise the user's choice stands.
  const isOtherScript = assumed && !(isLatin(assumed) && isLatin(real.encoding));
  const isSure = real.encoding && (real.encoding.startsWith('utf') || isOtherScript);
  return isSure || shown.includes('\ufffd') ? { encoding: real.encoding ?? 'unknown', text: real.text } : undefined;
}

/** As `garblingOfFile`, going to the disk only where the document's text leaves a doubt. */
export async function garblingOf(document: vscode.TextDocument, text: string): Promise<Garbling | undefined> {
  const isDoubtful = (encodingOf(document.encoding) === 'utf-8' ? /[\0\ufffd]/ : /[^\t-~]/).test(text);
  return isDoubtful && !document.isUntitled ? garblingOfFile(document.uri, document.encoding) : undefined;
}
