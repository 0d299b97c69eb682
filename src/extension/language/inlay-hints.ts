import { vscode } from '../vscode';
import type { Assessment } from '../../core/assess';
import { t } from '../../core/l10n';
import { assessmentOf, joinedStandingOf, sizingOf, type CheckedMention, type Reading } from '../../documents';
import { designLine, sizedText, verdictsOf } from '../../review/designs';
import { OPEN_DESIGN } from '../join/open-design';
import { verdictWithReason } from '../../views/reason';
import { headline, lifeNote, standingText } from '../../views/verdict';
import { giveCommand } from '../commands/give';
import type { Configuration } from '../workspace/configuration';
import type { DocumentReading, Readings } from '../workspace/readings';
import { mentionsIn, rangeOf } from '../workspace/ranges';

/** More than any screen shows; one endless line may hold thousands. */
const MAX_HINTS = 500;

export function registerInlayHints(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<void>();
  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: changed.event,
    async provideInlayHints(document, range, token) {
      if (!vscode.workspace.getConfiguration('nb', document).get('inlayHints')) return [];
      const reading = await readings.settled(document, token);
      if (!reading || reading.garbled) return [];
      // A row's hint may be in the range though its part is not.
      const fromLineStart = range.with(range.start.with({ character: 0 }));
      const mentions = mentionsIn(reading, fromLineStart)
        .slice(0, MAX_HINTS)
        .filter(({ repeats }) => !repeats);
      return mentions.flatMap((mention, index) => {
        const hint = designHint(mention, reading) ?? ownHint(mention, reading, document.uri);
        if (!hint) return [];
        const { command, tooltip } = hint;
        const end = placeOf(mention, reading);
        const sharesPlace = [mentions[index - 1], mentions[index + 1]].some(
          (other) => other && placeOf(other, reading) === end,
        );
        const text = sharesPlace ? `${mention.number.partNumber}: ${hint.text}` : hint.text;
        const label = command ? [Object.assign(new vscode.InlayHintLabelPart(text), { command })] : text;
        const position = rangeOf(reading, { start: end, end }).end;
        return [Object.assign(new vscode.InlayHint(position, label), { paddingLeft: true, tooltip })];
      });
    },
  };
  return [
    changed,
    configuration.onDidChange(() => changed.fire()),
    readings.join.onDidChange(() => changed.fire()),
    vscode.languages.registerInlayHintsProvider('*', provider),
  ];
}

interface Hint {
  text: string;
  tooltip: string;
  command?: vscode.Command;
}

function ownHint(mention: CheckedMention, reading: DocumentReading, uri: vscode.Uri): Hint | undefined {
  const assessment = assessmentOf(mention, reading.options.rules);
  const text = assessment && hintText(assessment);
  if (!text) return undefined;
  const { standing, findings, mainAssumptions } = assessment;
  return {
    text,
    tooltip: [
      headline(assessment),
      ...findings.map(({ message }) => message),
      ...mainAssumptions.map(({ text }) => text),
    ].join('\n'),
    command: standing === 'not-checked' ? giveCommand(uri, reading, mention) : undefined,
  };
}

/** The worst design's verdict, which leads to that design. The tooltip has the others. */
function designHint(mention: CheckedMention, reading: DocumentReading): Hint | undefined {
  const sizing = sizingOf(reading, mention);
  const standing = joinedStandingOf(mention, sizing);
  const designs = verdictsOf(sizing);
  const [worst, ...others] = designs;
  // A part that fails on the file's own conditions must not look passed because a design passes.
  const verdict = standing === 'no-duty' ? sizedText(sizing) : worst?.standing === standing && worst.headline;
  if (!worst || !verdict) return undefined;
  // VS Code cuts a long hint short, so the verdict comes first.
  const own = `${verdict} · ${worst.label}`;
  return {
    text: others.length > 0 ? t('{0} and {1} more', own, others.length) : own,
    tooltip: designs.map(designLine).join('\n'),
    command: { title: worst.label, command: OPEN_DESIGN, arguments: [worst.file] },
  };
}

/** In a table, past the row, and elsewhere past any closing quote, so that a hint never looks like part of a value. */
function placeOf({ row, end }: CheckedMention, { lines }: Reading): number {
  if (!row || row.table.layout === 'records') return end + Number(/["'`]/.test(lines.text.charAt(end)));
  return lines.spanAt(row.table.layout === 'rows' ? Math.max(end, row.end - 1) : end).end;
}

/** A long life must not look like a pass when another limit is broken, or could not be checked. */
function hintText(assessment: Assessment): string {
  const { standing, life, findings } = assessment;
  if (standing === 'fail') return verdictWithReason(assessment);
  const isOpen = standing === 'not-checked' && findings.length > 0;
  return [isOpen && standingText(standing), life && lifeNote(assessment)].filter(Boolean).join(' · ');
}
