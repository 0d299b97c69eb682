import { vscode } from '../vscode';
import content from '../../../examples/bom.csv';

/** Opens a copy of the example BOM, which the user may change freely. */
export function registerSample(): vscode.Disposable[] {
  async function openSample(): Promise<void> {
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
  }
  return [vscode.commands.registerCommand('nb.openSample', openSample)];
}
