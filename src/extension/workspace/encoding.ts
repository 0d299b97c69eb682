import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { plain, warn } from '../messages';
import { baseName } from './files';
import type { Readings } from './readings';

export function reopenCommand(uri: vscode.Uri): vscode.Command {
  return { title: t('Choose the encoding…'), command: 'nb.reopenWithEncoding', arguments: [uri] };
}

/** Saving a garbled document loses its text for good, so this offer stands in the place of every edit. */
export async function offerToReopen(uri: vscode.Uri): Promise<void> {
  const message = t('{0} is opened in the wrong encoding. Saving it now would lose characters.', baseName(uri));
  if (await vscode.window.showWarningMessage(plain(message), reopenCommand(uri).title)) await reopen(uri);
}

/** VS Code's own list has its guess at the top. */
async function reopen(uri: vscode.Uri): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  if (document.isDirty) return warn(t('Undo or revert the changes to {0} first.', baseName(uri)));
  await vscode.window.showTextDocument(document);
  await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
}

export function registerEncoding(readings: Readings): vscode.Disposable[] {
  const offered = new WeakSet<vscode.TextDocument>();
  return [
    vscode.commands.registerCommand('nb.reopenWithEncoding', reopen),
    readings.onDidRead(({ document, reading: { garbled, partCount } }) => {
      if (!garbled || offered.has(document) || partCount === 0) return;
      offered.add(document);
      void offerToReopen(document.uri);
    }),
  ];
}
