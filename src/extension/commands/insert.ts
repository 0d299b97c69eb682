import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { renaming } from '../../documents';
import { offerToReopen } from '../workspace/encoding';
import { WORKBOOK_SCHEME } from '../workspace/files';
import { inform } from '../messages';
import type { Readings } from '../workspace/readings';
import { rangeOf } from '../workspace/ranges';
import { mentionAtCursor } from './subject';

/** Puts a part number in the place of the one at the cursor, or at the cursor, or else on the clipboard. */
export async function insertPartNumber(
  editor: vscode.TextEditor | undefined,
  partNumber: string,
  readings: Readings,
): Promise<void> {
  if (editor && !editor.document.isClosed && editor.document.uri.scheme !== WORKBOOK_SCHEME) {
    const reading = await readings.of(editor.document);
    if (reading.garbled) return void offerToReopen(editor.document.uri);
    const mention = mentionAtCursor(editor, reading);
    const place = mention ? rangeOf(reading, mention) : editor.selection;
    const text = mention ? renaming(mention, partNumber).text : partNumber;
    if (await editor.edit((edit) => edit.replace(place, text))) return;
  }
  await vscode.env.clipboard.writeText(partNumber);
  inform(t('{0} is on the clipboard.', partNumber));
}
