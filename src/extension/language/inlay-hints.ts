import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import { lifeText } from '../../core/format';
import { assessmentOf } from '../../documents/reading';
import { headline, verdictText } from '../../views/result';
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
          if (!assessment?.life) return [];
          // After the closing quote, so that the hint does not look like part of a string.
          const end = mention.end + Number(/["'`]/.test(reading.lines.text.charAt(mention.end)));
          // A long life must not look like a pass when another limit is broken.
          const text =
            t('life {0}', lifeText(assessment.life)) +
            (assessment.verdict === 'fail' ? ` · ${verdictText('fail')}` : '');
          const hint = new vscode.InlayHint(rangeOf(reading, { start: end, end }).end, text);
          return [
            Object.assign(hint, {
              paddingLeft: true,
              tooltip: [headline(assessment), ...assessment.assumptions].join('\n'),
            }),
          ];
        });
    },
  };
  return [vscode.languages.registerInlayHintsProvider('*', provider)];
}
