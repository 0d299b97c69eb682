import { vscode } from '../vscode';
import { baseName, typeOf } from './files';

// When a folder is renamed, replaced or deleted, VS Code tells of the folder alone, and of none of its files.

/** What tells one version of a file or folder from the next. Windows also reports a folder whenever a file in it changes. */
function stampOf(uri: vscode.Uri): Thenable<string | undefined> {
  return vscode.workspace.fs.stat(uri).then(
    ({ type, ctime, mtime, size }) => (type & vscode.FileType.Directory ? `${ctime}` : `${ctime} ${mtime} ${size}`),
    () => undefined,
  );
}

function onAnyEvent(pattern: vscode.GlobPattern, listener: (uri: vscode.Uri) => unknown): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  return vscode.Disposable.from(
    watcher,
    watcher.onDidCreate(listener),
    watcher.onDidChange(listener),
    watcher.onDidDelete(listener),
  );
}

/** Tells when one file changes, comes or goes, by itself or with its folder, in the workspace or outside it. */
export function watchFile(file: vscode.Uri, listener: () => void): vscode.Disposable {
  const path = file.path.toLowerCase();
  let stamp = stampOf(file);
  const tell = async (uri: vscode.Uri): Promise<void> => {
    if (!`${path}/`.startsWith(`${uri.path.toLowerCase()}/`)) return;
    const [before, now] = [stamp, (stamp = stampOf(file))];
    if (uri.path.length === path.length || (await before) !== (await now)) listener();
  };
  // The name is no pattern: it may hold brackets, or have been typed in another case.
  const inFolder = new vscode.RelativePattern(vscode.Uri.joinPath(file, '..'), '*');
  // A folder's own watcher takes a moment to start. The workspace's is running already, but may exclude the folder.
  return vscode.Disposable.from(onAnyEvent(inFolder, tell), onAnyEvent('**/*', tell));
}

/**
 * Tells of each file or folder that must be looked at again, with all that is in it. It gives no place when a `.gitignore`
 * changes, comes or goes, as any file may then be in or out.
 */
export function watchFiles(pattern: vscode.GlobPattern, listener: (place?: vscode.Uri) => void): vscode.Disposable {
  const folders = new Map<string, string | undefined>();
  return onAnyEvent(pattern, async (uri) => {
    if (baseName(uri) === '.gitignore') return listener();
    if ((await typeOf(uri)) !== vscode.FileType.Directory) folders.delete(uri.toString());
    else {
      const [before, now] = [folders.get(uri.toString()), await stampOf(uri)];
      folders.set(uri.toString(), now);
      if (before === now) return;
    }
    listener(uri);
  });
}
