import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import type { Configuration } from '../workspace/configuration';
import { insertPartNumber } from './insert';
import { showPage } from './pages';
import { BACK, pickPart } from './prompts';
import type { Readings } from '../workspace/readings';

/** "NB: Browse catalogue": choosing a part shows its page; the buttons insert it or open the calculator. */
export function registerBrowse(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  async function browse(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const { catalog } = await configuration.optionsFor(editor?.document.uri);
    const insert = { iconPath: new vscode.ThemeIcon('insert'), tooltip: t('Insert the part number') };
    const calculate = { iconPath: new vscode.ThemeIcon('symbol-operator'), tooltip: t('Open calculator') };
    const chosen = await pickPart({ title: t('Browse catalogue') }, catalog.parts, { buttons: [insert, calculate] });
    if (!chosen || chosen === BACK) return;
    const { partNumber } = chosen.part;
    if (chosen.button === insert) await insertPartNumber(editor, partNumber, readings);
    else if (chosen.button === calculate) await vscode.commands.executeCommand('nb.openCalculator', partNumber);
    else await showPage(partNumber);
  }
  return [vscode.commands.registerCommand('nb.browseCatalog', browse)];
}
