import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { DESIGN_EDITOR } from '../calculator/design-editor';

export const OPEN_DESIGN = 'nb.openDesign';

export function registerOpenDesign(): vscode.Disposable[] {
  return [vscode.commands.registerCommand(OPEN_DESIGN, (files: string | string[]) => openOneOf([files].flat()))];
}

/** Opens the design of a part, by its address. Of several, the user picks one. */
export async function openOneOf(files: readonly string[]): Promise<void> {
  const items = files
    .map((file) => vscode.Uri.parse(file))
    .map((uri) => ({ label: vscode.workspace.asRelativePath(uri), uri }));
  const chosen = items[1] ? await vscode.window.showQuickPick(items, { title: t('Open which axis?') }) : items[0];
  if (chosen) await openDesign(chosen.uri);
}

/** In the calculator: where it is open already, or else beside the BOM, whose verdict then follows each edit. */
export async function openDesign(uri: vscode.Uri, column = vscode.ViewColumn.Beside): Promise<void> {
  const isOfDesign = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputCustom && input.uri.toString() === uri.toString();
  const group = vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(isOfDesign));
  await vscode.commands.executeCommand('vscode.openWith', uri, DESIGN_EDITOR, group?.viewColumn ?? column);
}
