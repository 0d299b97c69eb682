import { vscode } from '../vscode';
import { fileOf } from '../workspace/files';

export const MAP_COLUMN = 'nb.mapColumn';

/** Saves what a header means in `nb.columns`: for the file's workspace folder, or for the user if it has none. No meaning removes the entry. */
export async function mapColumn(uri: vscode.Uri, header: string, meaning: string | undefined): Promise<void> {
  const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;
  const folder = vscode.workspace.getWorkspaceFolder(fileOf(uri)) ?? vscode.workspace.workspaceFolders?.[0];
  const section = vscode.workspace.getConfiguration('nb', folder);
  const { globalValue, workspaceValue, workspaceFolderValue } = section.inspect<object>('columns') ?? {};
  // Only the entries of that one file of settings are kept, so that none is copied from another.
  const save = (kept: object | undefined, target: vscode.ConfigurationTarget): Thenable<void> =>
    section.update(
      'columns',
      Object.fromEntries(Object.entries({ ...kept, [header]: meaning }).filter(([, value]) => value)),
      target,
    );
  if (!folder) return save(globalValue, Global);
  return vscode.workspace.workspaceFile ? save(workspaceFolderValue, WorkspaceFolder) : save(workspaceValue, Workspace);
}
