import { vscode } from '../vscode';
import * as z from 'zod/mini';
import { designSchema } from '../../core/design/schema';
import { isDutyKey } from '../../core/duty/keys';
import { dutyOfPairs } from '../../core/duty/read';
import { validate } from '../../core/validation';
import { originSchema } from '../../webview/protocol';
import type { Readings } from '../workspace/readings';
import { mentionAtCursor, subjectOfMention, type Subject } from './subject';

const argumentSchema = z.lazy(() =>
  z.extend(designSchema(), { origin: z.optional(originSchema), ask: z.optional(z.boolean()) }),
);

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
    if (!mention) return { design: {}, uri: editor?.document.uri };
    const subject = subjectOfMention(editor.document.uri, reading, mention);
    return { ...subject, carried: await readings.join.carriedBy(editor.document.uri, subject.design) };
  }
  const given: { duty?: unknown } = typeof first === 'object' ? first : ({ part: first, duty: second } as object);
  const duty = typeof given.duty === 'string' ? dutyOfPairs(given.duty) : given.duty;
  const { value, problems } = validate(argumentSchema, { ...given, duty });
  if (!value) throw new Error(problems.map(({ message }) => message).join(' '));
  const { origin, ask, ...design } = value;
  // Duty keys may also stand beside the part, as they do in YAML and JSON.
  const beside = Object.entries(design).filter(([key]) => isDutyKey(key)) as [string, string | number][];
  for (const [key] of beside) delete design[key];
  if (beside.length > 0) design.duty = { ...Object.fromEntries(beside), ...design.duty };
  return { design, origin, uri: origin && vscode.Uri.parse(origin.uri), complete: !ask && design.duty !== undefined };
}
