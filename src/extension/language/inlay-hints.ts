import * as vscode from 'vscode';
import type { Assessment } from '../../core/assess';
import { assessmentOf, type CheckedMention, type Reading } from '../../documents/reading';
import { headline, lifeNote, standingText } from '../../views/verdict';
import { giveCommand } from '../commands/give';
import type { Configuration } from '../workspace/configuration';
import type { Readings } from '../workspace/readings';
import { mentionsIn, rangeOf } from '../workspace/ranges';

/** More than any screen shows; one endless line may hold thousands. */
const MAX_HINTS = 500;

export function registerInlayHints(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: configuration.onDidChange,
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
        const assessment = assessmentOf(mention, reading.options.rules);
        const own = assessment && hintText(assessment);
        if (!own) return [];
        const end = placeOf(mention, reading);
        const sharesPlace = [mentions[index - 1], mentions[index + 1]].some(
          (other) => other && placeOf(other, reading) === end,
        );
        const text = sharesPlace ? `${mention.number.partNumber}: ${own}` : own;
        const command = assessment.standing === 'not-checked' ? giveCommand(document.uri, reading, mention) : undefined;
        const label = command ? [Object.assign(new vscode.InlayHintLabelPart(text), { command })] : text;
        const hint = new vscode.InlayHint(rangeOf(reading, { start: end, end }).end, label);
        const lines = [
          headline(assessment),
          ...assessment.findings.map(({ message }) => message),
          ...assessment.assumptions,
        ];
        return [Object.assign(hint, { paddingLeft: true, tooltip: lines.join('\n') })];
      });
    },
  };
  return [vscode.languages.registerInlayHintsProvider('*', provider)];
}

/** In a table, past the row, and elsewhere past any closing quote, so that a hint never looks like part of a value. */
function placeOf({ row, end }: CheckedMention, { lines }: Reading): number {
  if (!row || row.table.layout === 'records') return end + Number(/["'`]/.test(lines.text.charAt(end)));
  return lines.spanAt(row.table.layout === 'rows' ? Math.max(end, row.end - 1) : end).end;
}

/** A long life must not look like a pass when another limit is broken, or could not be checked. */
function hintText(assessment: Assessment): string {
  const { standing, life, findings } = assessment;
  const isWarning = standing === 'not-checked' ? findings.length > 0 : standing === 'fail' && life;
  return [life && lifeNote(assessment), isWarning && standingText(standing)].filter(Boolean).join(' · ');
}
