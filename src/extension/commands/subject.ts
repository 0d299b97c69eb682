import type * as vscode from 'vscode';
import type { CarriedFile } from '../../core/design/carried';
import type { Design } from '../../core/design/schema';
import { isDesignFile, ownDuty, sizingOf, type CheckedMention, type Reading } from '../../documents';
import type { Origin } from '../../webview/protocol';
import { baseName, WORKBOOK_SCHEME } from '../workspace/files';
import { mentionsIn } from '../workspace/ranges';

/** What a command is to work on. */
export interface Subject {
  design: Design;
  origin?: Origin;
  /** The document that it is from, whose folder's settings apply. */
  uri?: vscode.Uri;
  /** In a design file: the axes that it carries. */
  carried?: CarriedFile[];
  /** On a sized part: the addresses of its designs. */
  designs?: string[];
  /** A program gave the duty, and wants an answer with no questions. */
  complete?: boolean;
}

export function fingerprintOf({ lines }: Reading, mention: CheckedMention): string {
  const { start, end } = lines.spanAt(mention.start);
  return JSON.stringify([
    lines.text.slice(Math.max(start, mention.start - 100), Math.min(end, mention.end + 100)),
    ownDuty(mention),
  ]);
}

export function subjectOfMention(uri: vscode.Uri, reading: Reading, mention: CheckedMention): Subject {
  const { number, written, start } = mention;
  const part = number.status === 'listed' ? number.partNumber : undefined;
  if (isDesignFile(reading.name)) return { uri, design: { ...mention.design, part } };
  const label = `${baseName(uri)}:${reading.lines.indexAt(start) + 1}`;
  const writable = written && uri.scheme !== WORKBOOK_SCHEME;
  const origin = writable
    ? { uri: uri.toString(), label, offset: start, fingerprint: fingerprintOf(reading, mention) }
    : undefined;
  const designs = sizingOf(reading, mention)?.designs.map(({ file }) => file);
  return { uri, design: { part, duty: ownDuty(mention) }, origin, designs };
}

/** The part under the cursor, or else the one of the cursor's row or line. */
export function mentionAtCursor(
  { document, selection }: vscode.TextEditor,
  reading: Reading,
): CheckedMention | undefined {
  const offset = document.offsetAt(selection.active);
  const inRow = ({ row, written }: CheckedMention): boolean =>
    !!row && !!written && row.start <= offset && offset < row.end;
  return (
    mentionsIn(reading, selection)[0] ??
    mentionsIn(reading, document.lineAt(selection.active).range)[0] ??
    (isDesignFile(reading.name) ? reading.mentions[0] : reading.mentions.findLast(inRow))
  );
}
