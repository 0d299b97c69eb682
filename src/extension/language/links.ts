import { vscode } from '../vscode';

export function commandUri(command: string, argument: unknown): vscode.Uri {
  return vscode.Uri.from({ scheme: 'command', path: command, query: JSON.stringify([argument]) });
}

/** A Markdown link that runs a command. */
export function commandLink(title: string, command: string, argument: unknown): string {
  return `[${title}](${commandHref(command, argument)})`;
}

/** The argument travels as JSON, encoded so that no text in it can end a link. */
export function commandHref(command: string, argument: unknown): string {
  // VS Code decodes the query twice, so a percent sign must not appear in it.
  const json = JSON.stringify([argument]).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replace(/[()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return `command:${command}?${query}`;
}
