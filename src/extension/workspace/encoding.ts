import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import type { Encoding } from '../../documents/files/decode';
import { baseName } from './files';
import { plain, warn } from '../messages';
import type { Readings } from './readings';

export const ENCODINGS: Record<Encoding, { id: string; name: string }> = {
  'utf-8': { id: 'utf8', name: 'UTF-8' },
  'utf-16le': { id: 'utf16le', name: 'UTF-16 LE' },
  'utf-16be': { id: 'utf16be', name: 'UTF-16 BE' },
  shift_jis: { id: 'shiftjis', name: 'Shift JIS' },
  gb18030: { id: 'gb18030', name: 'GB 18030' },
  big5: { id: 'cp950', name: 'Big5' },
  'euc-kr': { id: 'euckr', name: 'EUC-KR' },
  'windows-1250': { id: 'windows1250', name: 'Windows 1250' },
  'windows-1251': { id: 'windows1251', name: 'Windows 1251' },
  'windows-1252': { id: 'windows1252', name: 'Windows 1252' },
  'windows-1253': { id: 'windows1253', name: 'Windows 1253' },
  'windows-1254': { id: 'windows1254', name: 'Windows 1254' },
};

export function reopenCommand(uri: vscode.Uri, encoding: Encoding): vscode.Command {
  return {
    title: t('Reopen as {0}', ENCODINGS[encoding].name),
    command: 'nb.reopenWithEncoding',
    arguments: [uri, encoding],
  };
}

/** Saving a garbled document loses its text for good, so this offer stands in the place of every edit. */
export async function offerToReopen(uri: vscode.Uri, encoding: Encoding): Promise<void> {
  const message = t(
    '{0} is {1} text opened as another encoding. Saving it now would lose characters.',
    baseName(uri),
    ENCODINGS[encoding].name,
  );
  if (await vscode.window.showWarningMessage(plain(message), reopenCommand(uri, encoding).title))
    await reopen(uri, encoding);
}

async function reopen(uri: vscode.Uri, encoding: Encoding): Promise<void> {
  if ((await vscode.workspace.openTextDocument(uri)).isDirty)
    return warn(t('Undo or revert the changes to {0} first.', baseName(uri)));
  await vscode.workspace.openTextDocument(uri, { encoding: ENCODINGS[encoding].id });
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
