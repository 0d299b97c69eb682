import * as vscode from 'vscode';
import * as z from 'zod/mini';
import { designSchema, type Design } from '../core/axis/design';
import { isDutyKey } from '../core/duty/keys';
import { splitPairs } from '../core/duty/read';
import { validate } from '../core/validation';
import { designIn, isDesignFile } from '../documents/design-file';
import { ownDuty, type CheckedMention, type Reading } from '../documents/reading';
import { originSchema, type Origin } from '../webview/protocol';
import { baseName, WORKBOOK_SCHEME } from './files';
import { mentionsIn, type Readings } from './readings';

/** What a command is to work on. */
export interface Subject {
  design: Design;
  origin?: Origin;
  /** The document that it is from, whose folder's settings apply. */
  uri?: vscode.Uri;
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
  if (isDesignFile(reading.name)) return { uri, design: { ...designIn(reading.lines.text).design, part } };
  const label = `${baseName(uri)}:${reading.lines.indexAt(start) + 1}`;
  const writable = written && uri.scheme !== WORKBOOK_SCHEME;
  const origin = writable
    ? { uri: uri.toString(), label, offset: start, fingerprint: fingerprintOf(reading, mention) }
    : undefined;
  return { uri, design: { part, duty: ownDuty(mention) }, origin };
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

const argumentSchema = z.extend(designSchema(), { origin: z.optional(originSchema), ask: z.optional(z.boolean()) });

/**
 * Reads a command's arguments: `(part, duty)` or `({ part, duty, carriage, … })`, where a duty is an object
 * or `key=value` text. With none, as from a menu, the subject is the part at the cursor.
 */
export async function subjectOf(args: unknown[], readings: Readings): Promise<Subject> {
  const [first, second] = args;
  if (first === undefined || first === null || first instanceof vscode.Uri) {
    const editor = vscode.window.activeTextEditor;
    const reading = editor && (await readings.of(editor.document));
    const mention = reading && mentionAtCursor(editor, reading);
    return mention
      ? subjectOfMention(editor.document.uri, reading, mention)
      : { design: {}, uri: editor?.document.uri };
  }
  const given: { duty?: unknown } = typeof first === 'object' ? first : ({ part: first, duty: second } as object);
  const duty =
    typeof given.duty === 'string'
      ? Object.fromEntries(splitPairs(given.duty).map(({ key, text }) => [key, text]))
      : given.duty;
  const { value, problems } = validate(argumentSchema, { ...given, duty });
  if (!value) throw new Error(problems.map(({ message }) => message).join(' '));
  const { origin, ask, ...design } = value;
  // Duty keys may also stand beside the part, as they do in YAML and JSON.
  const beside = Object.entries(design).filter(([key]) => isDutyKey(key)) as [string, string | number][];
  for (const [key] of beside) delete design[key];
  if (beside.length > 0) design.duty = { ...Object.fromEntries(beside), ...design.duty };
  return { design, origin, uri: origin && vscode.Uri.parse(origin.uri), complete: !ask && design.duty !== undefined };
}
