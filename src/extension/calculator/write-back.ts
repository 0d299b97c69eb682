import * as vscode from 'vscode';
import type { Design } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { writeDesign } from '../../documents';
import type { Origin } from '../../webview/protocol';
import { offerToReopen } from '../workspace/encoding';
import type { Readings } from '../workspace/readings';
import { workspaceEdit } from '../workspace/ranges';
import { fingerprintOf, subjectOfMention } from '../commands/subject';

/** Writes the part and duty into the row that they came from, as one edit. Returns the row as it then is. */
export async function writeBack(design: Design, origin: Origin, readings: Readings): Promise<Origin | undefined> {
  const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(origin.uri));
  const reading = await readings.of(document);
  if (reading.garbled) return void offerToReopen(document.uri);
  const alike = reading.mentions.filter((mention) => fingerprintOf(reading, mention) === origin.fingerprint);
  const mention = alike.length === 1 ? alike[0] : alike.find(({ start }) => start === origin.offset);
  if (!mention)
    throw new Error(
      t('{0} has changed since the calculator was opened. Open the calculator from that row again.', origin.label),
    );

  const edits = writeDesign(reading, mention, design, reading.options.catalog.find(design.part ?? ''));
  if (!(await vscode.workspace.applyEdit(workspaceEdit(document.uri, reading, edits))))
    throw new Error(t('{0} could not be edited.', origin.label));
  const shift = edits.reduce(
    (sum, { start, end, text }) => (end < mention.start ? sum + text.length - (end - start) : sum),
    0,
  );
  const at = document.positionAt(mention.start + shift);
  const { viewColumn } = vscode.window.visibleTextEditors.find((editor) => editor.document === document) ?? {
    viewColumn: vscode.ViewColumn.Beside,
  };
  await vscode.window.showTextDocument(document, { viewColumn, selection: new vscode.Range(at, at) });
  const now = await readings.of(document);
  const written = now.mentions.find(({ start }) => start === mention.start + shift);
  return written && subjectOfMention(document.uri, now, written).origin;
}
