import * as vscode from 'vscode';
import { loadText, type Files, type Loaded } from '../../documents/files/load';
import { reasonOf } from '../../core/validation';

/** The files under a folder, through `workspace.fs`, so that remote and virtual workspaces work too. */
export function filesUnder(root: vscode.Uri): Files {
  const { fs } = vscode.workspace;
  const { File, Directory } = vscode.FileType;
  const at = (path: string): vscode.Uri => vscode.Uri.joinPath(root, path);
  return {
    size: async (path) => (await fs.stat(at(path))).size,
    read: async (path) => fs.readFile(at(path)),
    list: async (path) =>
      (await fs.readDirectory(at(path)))
        .filter(([, type]) => type === Directory || type & File)
        .map(([name, type]) => ({ name, isFolder: type === Directory })),
  };
}

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function load(uri: vscode.Uri): Promise<Loaded> {
  return loadText(baseName(uri), filesUnder(vscode.Uri.joinPath(uri, '..'))).catch((error: unknown) => ({
    refusal: reasonOf(error),
  }));
}

/** A file's path inside its workspace folder. */
export function pathInWorkspace(uri: vscode.Uri): string {
  return vscode.workspace.asRelativePath(uri, false);
}

export const WORKBOOK_SCHEME = 'nb-workbook';

/** The read-only text view of a workbook. */
export function workbookView(file: vscode.Uri): vscode.Uri {
  return vscode.Uri.from({ scheme: WORKBOOK_SCHEME, path: file.path, query: file.toString() });
}

/** The file behind a document: itself, unless it is the view of a workbook. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === WORKBOOK_SCHEME ? vscode.Uri.parse(uri.query) : uri;
}

export function isSameOrInside(uri: vscode.Uri, folder: vscode.Uri): boolean {
  return `${uri.toString()}/`.startsWith(`${folder.toString().replace(/\/$/, '')}/`);
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

export function inWorkspace(name: string): vscode.Uri | undefined {
  const folder = vscode.workspace.workspaceFolders?.[0];
  return folder && vscode.Uri.joinPath(folder.uri, name);
}

export async function write(uri: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}
