import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { isWorkbook, Totals } from '../../documents';
import { warn } from '../messages';
import { baseName, fileOf, load, textUriOf } from './files';
import type { Readings } from './readings';
import { tellTotals } from './totals-message';
import { WorkbookViews } from './workbook-views';

/** "NB: Check BOM file", which opens a workbook as its text view. */
export function registerFileCheck(readings: Readings): vscode.Disposable[] {
  const views = new WorkbookViews();

  async function checkFile(target?: vscode.Uri): Promise<void> {
    const file = target ? fileOf(target) : await chooseFile();
    if (!file) return;
    const { refusal } = await load(file);
    if (refusal) return warn(`${baseName(file)}: ${refusal}`);
    const document = await (isWorkbook(file.path)
      ? views.open(textUriOf(file))
      : vscode.workspace.openTextDocument(file));
    await vscode.window.showTextDocument(document, { preview: false });
    const totals = new Totals().add(await readings.of(document));
    const counts = t('Part numbers: {0}. Warnings: {1}.', totals.parts, totals.atLeast(totals.warnings));
    void tellTotals(`${baseName(file)}: ${counts}`, totals);
  }

  return [views, vscode.commands.registerCommand('nb.checkBomFile', checkFile)];
}

async function chooseFile(): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    title: t('Check BOM file'),
    defaultUri: vscode.workspace.workspaceFolders?.[0]?.uri,
  });
  return chosen?.[0];
}
