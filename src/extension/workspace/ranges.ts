import { vscode } from '../vscode';
import { touching, type CheckedMention, type Edit, type Reading, type Span } from '../../documents';

export function rangeOf({ lines }: Reading, { start, end }: Span): vscode.Range {
  const [from, to] = [lines.position(start), lines.position(end)];
  return new vscode.Range(from.line, from.character, to.line, to.character);
}

export function offsetOf({ lines }: Reading, { line, character }: vscode.Position): number {
  const { start, end } = lines.span(line);
  return Math.min(start + character, end);
}

export function mentionsIn(reading: Reading, range: vscode.Range): CheckedMention[] {
  return touching(reading.mentions, { start: offsetOf(reading, range.start), end: offsetOf(reading, range.end) });
}

export function workspaceEdit(uri: vscode.Uri, reading: Reading, edits: readonly Edit[]): vscode.WorkspaceEdit {
  const all = new vscode.WorkspaceEdit();
  for (const edit of edits) all.replace(uri, rangeOf(reading, edit), edit.text);
  return all;
}
