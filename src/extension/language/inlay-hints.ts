import * as vscode from 'vscode';
import type { Assessment } from '../../core/assess';
import { assessmentOf } from '../../documents/reading';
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
      return mentionsIn(reading, range)
        .slice(0, MAX_HINTS)
        .flatMap((mention) => {
          const assessment = assessmentOf(mention, reading.options.rules);
          const text = assessment && hintText(assessment);
          if (!text) return [];
          // After the closing quote, so that the hint does not look like part of a string.
          const end = mention.end + Number(/["'`]/.test(reading.lines.text.charAt(mention.end)));
          const command =
            assessment.standing === 'not-checked' ? giveCommand(document.uri, reading, mention) : undefined;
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

/** A long life must not look like a pass when another limit is broken, or could not be checked. */
function hintText(assessment: Assessment): string {
  const { standing, life, findings } = assessment;
  const isWarning = standing === 'not-checked' ? findings.length > 0 : standing === 'fail' && life;
  return [life && lifeNote(assessment), isWarning && standingText(standing)].filter(Boolean).join(' · ');
}
