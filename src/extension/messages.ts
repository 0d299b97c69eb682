import { vscode } from './vscode';

/** Notifications make a link of `[text](target)`, and lists an icon of `$(name)`. Users' text must do neither. */
export function plain(text: string): string {
  return text.replace(/(?<=[\]$])\(/g, '\u2060(');
}

export function warn(message: string): void {
  void vscode.window.showWarningMessage(plain(message));
}

export function inform(message: string): void {
  void vscode.window.showInformationMessage(plain(message));
}

/** A list cuts long lines short, so it gets a text sentence by sentence. */
export function sentencesOf(text: string): string[] {
  return plain(text).split(/(?<=\.) (?=[A-Z])|(?<=。)/);
}
