import { vscode } from '../vscode';
import { baseName } from '../workspace/files';
import type { Readings } from '../workspace/readings';

/**
 * Sets `nb.filesWithParts`, which keeps our items out of the context menu of other files. A flag for the active editor
 * would come too late for the click that activates it. It holds names, as paths differ between a window and its host.
 */
export function registerContextKey(readings: Readings): vscode.Disposable[] {
  const withParts = new Set<vscode.TextDocument>();
  function note(document: vscode.TextDocument, hasParts: boolean): void {
    if (hasParts === withParts.has(document)) return;
    if (hasParts) withParts.add(document);
    else withParts.delete(document);
    const names = [...withParts].map(({ uri }) => baseName(uri));
    void vscode.commands.executeCommand('setContext', 'nb.filesWithParts', names);
  }
  return [
    readings.onDidRead(({ document, reading }) => note(document, reading.mentions.length > 0)),
    vscode.workspace.onDidCloseTextDocument((document) => note(document, false)),
  ];
}
