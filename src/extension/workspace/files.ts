import { vscode } from '../vscode';
import { isWorkbook, loadText, type Files, type Loaded } from '../../documents';
import { reasonOf } from '../../core/validation';

/** The files under a folder, through `workspace.fs`, so that remote and virtual workspaces work too. */
export function filesUnder(root: vscode.Uri): Files {
  const { fs } = vscode.workspace;
  const { File, Directory } = vscode.FileType;
  const at = (path: string): vscode.Uri => vscode.Uri.joinPath(root, path);
  return {
    size: async (path) => (await fs.stat(at(path))).size,
    read: async (path) => fs.readFile(at(path)),
    // VS Code refuses to decode what it takes for binary.
    decode: async (path, bytes) =>
      vscode.workspace.decode(bytes, { uri: at(path) }).then(
        (text) => ({ text }),
        () => undefined,
      ),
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

/** A file's path inside its workspace folder, or only its name if it is in none. */
export function pathInWorkspace(uri: vscode.Uri): string {
  return vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri, false) : baseName(uri);
}

export function documentAt(uri: vscode.Uri | undefined): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(
    (document) => !document.isClosed && document.uri.toString() === uri?.toString(),
  );
}

export const WORKBOOK_SCHEME = 'nb-workbook';

/** The document that shows a file as text: itself, or a workbook's read-only view. */
export function textUriOf(file: vscode.Uri): vscode.Uri {
  if (!isWorkbook(file.path)) return file;
  return vscode.Uri.from({ scheme: WORKBOOK_SCHEME, path: file.path, query: file.toString() });
}

const CELL_SCHEME = 'vscode-notebook-cell';

/** The file behind a document: itself, unless it is the view of a workbook or the cell of a notebook. */
export function fileOf(uri: vscode.Uri): vscode.Uri {
  if (uri.scheme === WORKBOOK_SCHEME) return vscode.Uri.parse(uri.query);
  if (uri.scheme !== CELL_SCHEME) return uri;
  const isCell = ({ document }: vscode.NotebookCell): boolean => document.uri.fragment === uri.fragment;
  const notebook = vscode.workspace.notebookDocuments.find(
    (each) => each.uri.path === uri.path && each.getCells().some(isCell),
  );
  return notebook?.uri ?? uri;
}

/** Copies that version control and the editor keep, some of them under paths of their own. */
const COPY_SCHEMES = /^(?:git|gitlens|hg|svn|pr|review|vscode-local-history|vscode-userdata)$/;

/** Whether a document gets findings: not the old side of a diff, an output channel, or the like. */
export function isChecked(uri: vscode.Uri): boolean {
  if (uri.scheme === 'file' || uri.scheme === 'untitled') return true;
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return false;
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.some((folder) => folder.uri.scheme === uri.scheme)) return true;
  // Whoever provides it, a copy has the path of its original, or names it and its revision in the query.
  const isCopy =
    uri.query !== '' || folders.some((folder) => isSameOrInside(folder.uri.with({ path: uri.path }), folder.uri));
  return !isCopy && !COPY_SCHEMES.test(uri.scheme);
}

/** The file in the workspace that a copy from version control is of. Any other file is its own. */
export function workingCopyOf(uri: vscode.Uri): vscode.Uri {
  const places = isChecked(uri)
    ? []
    : vscode.workspace.workspaceFolders?.map((folder) => folder.uri.with({ path: uri.path }));
  return places?.find((place) => vscode.workspace.getWorkspaceFolder(place)) ?? uri;
}

export function isSameOrInside(uri: vscode.Uri, folder: vscode.Uri): boolean {
  return `${uri.toString()}/`.startsWith(`${folder.toString().replace(/\/$/, '')}/`);
}

/** Nothing if there is no such file or folder. */
export function typeOf(uri: vscode.Uri): Thenable<vscode.FileType | undefined> {
  return vscode.workspace.fs.stat(uri).then(
    ({ type }) => type,
    () => undefined,
  );
}

export async function exists(uri: vscode.Uri): Promise<boolean> {
  return (await typeOf(uri)) !== undefined;
}

export function inWorkspace(name: string): vscode.Uri | undefined {
  const folder = vscode.workspace.workspaceFolders?.[0];
  return folder && vscode.Uri.joinPath(folder.uri, name);
}

export async function write(uri: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

/**
 * Whether a file that a setting or a design names may be looked at. Even to look at a share is to sign in to its server,
 * so in Restricted Mode the file must be inside a workspace folder, and not led out of it again by a link.
 */
export async function mayRead(uri: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.isTrusted) return true;
  let at = vscode.workspace.getWorkspaceFolder(uri)?.uri;
  if (!at) return false;
  for (const step of uri.path.slice(at.path.length).split('/').filter(Boolean)) {
    at = vscode.Uri.joinPath(at, step);
    if (((await typeOf(at)) ?? 0) & vscode.FileType.SymbolicLink) return false;
  }
  return true;
}
