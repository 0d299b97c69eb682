import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import { isFailure } from '../../core/rules';
import { isWorkbook, WORKBOOK_EXTENSIONS } from '../../documents/files/load';
import { ENCODINGS } from './encoding';
import { baseName, fileOf, load, WORKBOOK_SCHEME, workbookView } from './files';
import { inform, warn } from '../messages';
import type { Readings } from './readings';

/** "NB: Check BOM file", and the read-only text view that it opens for a workbook. */
export function registerFileCheck(readings: Readings): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const watcher = vscode.workspace.createFileSystemWatcher(
    `**/*.{${WORKBOOK_EXTENSIONS.join(',')}}`,
    false,
    false,
    true,
  );
  const refresh = (file: vscode.Uri): void => changed.fire(workbookView(file));

  async function checkFile(target?: vscode.Uri): Promise<void> {
    const file = target ? fileOf(target) : await chooseFile();
    if (!file) return;
    const loaded = await load(file);
    if (loaded.text === undefined) return warn(`${baseName(file)}: ${loaded.refusal}`);
    refresh(file);
    const isDirty = vscode.workspace.textDocuments.some(
      (open) => open.isDirty && open.uri.toString() === file.toString(),
    );
    const encoding =
      loaded.encoding && loaded.encoding !== 'utf-8' && !isDirty ? ENCODINGS[loaded.encoding].id : undefined;
    const document = await vscode.workspace.openTextDocument(isWorkbook(file.path) ? workbookView(file) : file, {
      encoding,
    });
    await vscode.window.showTextDocument(document, { preview: false });
    const { partCount, findings } = await readings.of(document);
    inform(
      `${baseName(file)}: ${t('Part numbers: {0}. Warnings: {1}.', partCount, findings.filter(isFailure).length)}`,
    );
  }

  return [
    changed,
    watcher,
    watcher.onDidChange(refresh),
    watcher.onDidCreate(refresh),
    vscode.commands.registerCommand('nb.checkBomFile', checkFile),
    vscode.workspace.registerTextDocumentContentProvider(WORKBOOK_SCHEME, {
      onDidChange: changed.event,
      async provideTextDocumentContent(view) {
        const { text, refusal } = await load(fileOf(view));
        return text ?? refusal;
      },
    }),
  ];
}

async function chooseFile(): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title: t('Check BOM file'),
    defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri,
  });
  return chosen?.[0];
}
