import { vscode } from '../vscode';
import type { Part } from '../../core/catalog/catalog';
import type { DutyKey } from '../../core/duty/keys';
import { entriesOf, readDuty } from '../../core/duty/read';
import { aboutPart, nameOf } from '../../core/design/fields';
import { allOf, t } from '../../core/l10n';
import { assessmentOf, touching, writeDuty, type CheckedMention } from '../../documents';
import { keysToGive } from '../../views/verdict';
import { offerToReopen } from '../workspace/encoding';
import { WORKBOOK_SCHEME } from '../workspace/files';
import { offsetOf, workspaceEdit } from '../workspace/ranges';
import type { DocumentReading, Readings } from '../workspace/readings';
import { askDuty } from './duty-questions';
import { subjectOfMention } from './subject';

export const GIVE = 'nb.giveMissing';

const partOf = ({ number }: CheckedMention): Part | undefined => (number.status === 'listed' ? number.part : undefined);

function missingOf(mention: CheckedMention | undefined, reading: DocumentReading): DutyKey[] {
  const assessment = mention && assessmentOf(mention, reading.options.rules);
  return assessment ? keysToGive(assessment) : [];
}

/** The command that asks for what a part's duty lacks and writes it beside the part, if it lacks anything. */
export function giveCommand(
  uri: vscode.Uri,
  reading: DocumentReading,
  mention: CheckedMention,
): vscode.Command | undefined {
  const keys = missingOf(mention, reading);
  if (keys.length === 0) return undefined;
  return {
    title: t('Give {0}…', allOf(aboutPart(partOf(mention), () => keys.map(nameOf)))),
    command: GIVE,
    arguments: [{ uri: uri.toString(), offset: mention.start }],
  };
}

/** The quickest way from "Not checked" to a verdict: from the hover, the hint and the light bulb. */
export function registerGive(readings: Readings): vscode.Disposable[] {
  async function give({ uri, offset }: { uri: string; offset: number }): Promise<void> {
    const document = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
    const { version } = document;
    const reading = await readings.of(document);
    if (reading.garbled) return void offerToReopen(document.uri);
    const [mention] = touching(reading.mentions, { start: offset, end: offset });
    const keys = missingOf(mention, reading);
    if (!mention || keys.length === 0) return;

    const { design, origin } = subjectOfMention(document.uri, reading, mention);
    const duty = { ...design.duty };
    const questions = {
      title: mention.number.partNumber,
      part: partOf(mention),
      keys,
      required: keys,
      defaultDuty: {},
      stepsBefore: 0,
    };
    if ((await askDuty(duty, questions, false)) !== true) return;
    const answers = Object.fromEntries(Object.entries(duty).filter(([key, value]) => value !== design.duty?.[key]));
    const isWritable = document.uri.scheme !== WORKBOOK_SCHEME && document.version === version;
    const edits = isWritable ? writeDuty(reading, mention, readDuty(entriesOf(answers)).text) : undefined;
    // Where the answers cannot be written, the calculator shows what they give, so that none is lost.
    if (!edits || !(await vscode.workspace.applyEdit(workspaceEdit(document.uri, reading, edits))))
      await vscode.commands.executeCommand('nb.openCalculator', { ...design, duty, origin });
  }

  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context) {
      const diagnostics = context.diagnostics.filter(
        ({ code }) => typeof code === 'object' && code.value === 'not-checked',
      );
      if (diagnostics.length === 0) return [];
      const reading = await readings.of(document);
      const [start, end] = [offsetOf(reading, range.start), offsetOf(reading, range.end)];
      const { mention } =
        reading.findings.find((each) => each.code === 'not-checked' && each.start <= end && each.end >= start) ?? {};
      const command = mention && giveCommand(document.uri, reading, mention);
      const action = command && new vscode.CodeAction(command.title, vscode.CodeActionKind.QuickFix);
      return action ? [Object.assign(action, { command, diagnostics, isPreferred: true })] : [];
    },
  };
  return [
    vscode.commands.registerCommand(GIVE, give),
    vscode.languages.registerCodeActionsProvider('*', provider, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
  ];
}
