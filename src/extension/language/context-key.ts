import * as vscode from 'vscode';
import type { Readings } from '../workspace/readings';

/** Sets `nb.hasParts`, which keeps our items out of the context menu of files that have no part in them. */
export function registerContextKey(readings: Readings): vscode.Disposable[] {
  const withParts = new WeakSet<vscode.TextDocument>();
  const update = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    void vscode.commands.executeCommand('setContext', 'nb.hasParts', document !== undefined && withParts.has(document));
  };
  return [
    vscode.window.onDidChangeActiveTextEditor(update),
    readings.onDidRead(({ document, reading }) => {
      if (reading.mentions.length > 0) withParts.add(document);
      else withParts.delete(document);
      update();
    }),
  ];
}
