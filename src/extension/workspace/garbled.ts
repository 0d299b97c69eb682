import { vscode } from '../vscode';
import { asUtf8, UNREADABLE } from '../../documents';

/** Whether VS Code has opened a document in an encoding that is not its file's. Saving it could then lose characters. */
export async function isGarbled({ uri, encoding, isUntitled }: vscode.TextDocument, text: string): Promise<boolean> {
  // Only a text that leaves a doubt is worth a look at the disk.
  if (isUntitled || !(encoding.startsWith('utf8') ? /[\0\ufffd]/ : /[^\t-~]/).test(text)) return false;
  const bytes = await vscode.workspace.fs.readFile(uri).then(undefined, () => undefined);
  if (!bytes) return false;
  // VS Code refuses to decode what it takes for binary.
  const shown = await vscode.workspace.decode(bytes, { encoding }).then(undefined, () => UNREADABLE);
  const utf8 = asUtf8(bytes);
  return utf8 === undefined ? shown.includes(UNREADABLE) : shown !== utf8;
}
