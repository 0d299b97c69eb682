import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { plain, warn } from '../messages';
import { baseName } from './files';
import { ENCODINGS, type RealEncoding } from './garbled';
import type { Readings } from './readings';

export function reopenCommand(uri: vscode.Uri, encoding: RealEncoding): vscode.Command {
  return {
    title: encoding === 'unknown' ? t('Choose the encoding…') : t('Reopen as {0}', ENCODINGS[encoding].name),
    command: 'nb.reopenWithEncoding',
    arguments: [uri, encoding],
  };
}

/** Saving a garbled document loses its text for good, so this offer stands in the place of every edit. */
export async function offerToReopen(uri: vscode.Uri, encoding: RealEncoding): Promise<void> {
  const message =
    encoding === 'unknown'
      ? t('{0} is opened in the wrong encoding. Saving it now would lose characters.', baseName(uri))
      : t(
          '{0} is {1} text opened as another encoding. Saving it now would lose characters.',
          baseName(uri),
          ENCODINGS[encoding].name,
        );
  // A few words may be told wrongly, so the user can always choose.
  const offers = [...new Set([encoding, 'unknown' as const])].map((each) => ({
    title: reopenCommand(uri, each).title,
    encoding: each,
  }));
  const chosen = await vscode.window.showWarningMessage(plain(message), ...offers);
  if (chosen) await reopen(uri, chosen.encoding);
}

async function reopen(uri: vscode.Uri, encoding: RealEncoding): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  if (document.isDirty) return warn(t('Undo or revert the changes to {0} first.', baseName(uri)));
  if (encoding !== 'unknown') await vscode.workspace.openTextDocument(uri, { encoding: ENCODINGS[encoding].id });
  else {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.editor.changeEncoding');
  }
}

export function registerEncoding(readings: Readings): vscode.Disposable[] {
  const offered = new WeakSet<vscode.TextDocument>();
  return [
    vscode.commands.registerCommand('nb.reopenWithEncoding', reopen),
    readings.onDidRead(({ document, reading: { garbled, partCount } }) => {
      if (!garbled || offered.has(document) || partCount === 0) return;
      offered.add(document);
      void offerToReopen(document.uri, garbled);
    }),
  ];
}
