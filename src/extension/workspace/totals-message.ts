import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import type { Totals } from '../../documents';
import { plain } from '../messages';

export function showProblems(): void {
  void vscode.commands.executeCommand('workbench.actions.view.problems');
}

/** Ends a check. A notification with no button is cut to one line, which would hide the parts that were not checked. */
export async function tellTotals(opening: string, { standings }: Totals): Promise<void> {
  if (await vscode.window.showInformationMessage(plain(`${opening} ${standings}`), t('Show Problems'))) showProblems();
}
