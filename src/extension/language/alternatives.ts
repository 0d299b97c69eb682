import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { scenarioOfDuty } from '../../core/design/scenario';
import { alternativesTo, trialOf, type Alternative } from '../../core/selection/alternatives';
import { alternativeEdits, scenarioOfMention } from '../../documents';
import { alternativeText } from '../../views/alternatives';
import { WORKBOOK_SCHEME } from '../workspace/files';
import { mentionsIn, workspaceEdit } from '../workspace/ranges';
import type { Readings } from '../workspace/readings';

const { QuickFix } = vscode.CodeActionKind;

/** On a bush with a common number, the light bulb offers NB's bushes for its shaft, but none that would fail its duty. */
export function registerAlternatives(readings: Readings): vscode.Disposable[] {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, { triggerKind }, token) {
      if (document.uri.scheme === WORKBOOK_SCHEME || !range.isSingleLine) return [];
      const isAsked = triggerKind === vscode.CodeActionTriggerKind.Invoke;
      const reading = await (isAsked ? readings.of(document) : readings.settled(document, token));
      const [mention] = reading && !reading.garbled ? mentionsIn(reading, range) : [];
      if (!reading || mention?.number.status !== 'listed') return [];
      const { part } = mention.number;
      const { catalog, rules } = reading.options;
      const bearsEveryCase = ({ part: other }: Alternative): boolean =>
        (mention.cases ?? []).every((duty) => trialOf(other, scenarioOfDuty(duty), rules).standing !== 'fail');
      return alternativesTo(part, catalog, scenarioOfMention(mention), rules)
        .filter((alternative) => alternative.trial?.standing !== 'fail' && bearsEveryCase(alternative))
        .map((alternative) => {
          const title = `${t('Change to NB’s {0}', alternative.part.partNumber)}: ${alternativeText(part, alternative)}`;
          return Object.assign(new vscode.CodeAction(title, QuickFix), {
            edit: workspaceEdit(document.uri, reading, alternativeEdits(reading, mention, alternative.part)),
          });
        });
    },
  };
  return [vscode.languages.registerCodeActionsProvider('*', provider, { providedCodeActionKinds: [QuickFix] })];
}
