import { vscode } from '../vscode';
import type { Assessment } from '../../core/assess';
import { assessmentJson } from '../../views/json';
import { loadSourceOf } from '../../core/design/schema';
import type { DutyKey } from '../../core/duty/keys';
import { t } from '../../core/l10n';
import { carriedOf } from '../../core/design/carried';
import { scenarioOf } from '../../core/design/scenario';
import { select, type PassingPart, type Selection } from '../../core/selection/select';
import { partSummary } from '../../views/part';
import { shortlistOf } from '../../core/selection/shortlist';
import { tightestText } from '../../views/result';
import { headline } from '../../views/verdict';
import { requiredRatingText, smallerText, strokeCaveat } from '../../views/selection';
import type { Configuration } from '../workspace/configuration';
import { askDuty } from './duty-questions';
import { filterOf } from './filter';
import { insertPartNumber } from './insert';
import { plain, sentencesOf } from '../messages';
import { BACK, pick, type Reply } from './prompts';
import type { Readings } from '../workspace/readings';
import { subjectOf } from './arguments';

/** In place of a bush's rotation, a spline is asked for its torque, and a rail for nothing. */
const TURNING: Record<string, DutyKey[]> = { rail: [], spline: ['torque'] };

/** "NB: Select part". A program passes `{ duty, filter }` and gets the candidates. */
export function registerSelect(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  async function selectPart(...args: unknown[]): Promise<{ candidates: Assessment[]; advice: string[] } | undefined> {
    const editor = vscode.window.activeTextEditor;
    const { design, uri, complete, carried = [] } = await subjectOf(args, readings);
    const { catalog, defaultDuty, rules } = await configuration.optionsFor(uri);
    const filter = filterOf(design, catalog);
    const part = catalog.find(design.part ?? '');

    const duty = { ...design.duty };
    const computed = loadSourceOf(design) !== 'given';
    const keys: DutyKey[] = [
      ...(computed ? [] : (['load'] as const)),
      'stroke',
      'cpm',
      ...(TURNING[filter.form ?? ''] ?? ['rpm']),
      'life',
    ];
    for (let again = false; ; again = true) {
      if (
        !complete &&
        (await askDuty(
          duty,
          { title: t('Select part'), part, keys, required: ['load'], defaultDuty, stepsBefore: 0 },
          again,
        )) !== true
      )
        return undefined;
      const scenario = scenarioOf({ ...design, duty }, defaultDuty, carriedOf(carried, catalog));
      const selection = select(catalog, scenario, filter, rules);
      const answer = complete ? undefined : await pickCandidate(selection);
      if (answer === BACK) continue;
      if (answer) await insertPartNumber(editor, answer.part.partNumber, readings);
      return {
        candidates: selection.candidates.map(({ assessment }) => assessmentJson(assessment)),
        advice: selection.advice,
      };
    }
  }
  return [vscode.commands.registerCommand('nb.selectPart', selectPart)];
}

type Item = vscode.QuickPickItem & { candidate?: PassingPart };

function itemOf({ candidate, why }: { candidate: PassingPart; why?: string }): Item {
  const { part, assessment } = candidate;
  const line = (...pieces: (string | undefined)[]): string => plain(pieces.filter(Boolean).join(' · '));
  return {
    candidate,
    label: part.partNumber,
    description: line(headline(assessment), partSummary(part)),
    detail: line(why, strokeCaveat(candidate), tightestText(assessment), smallerText(candidate)),
  };
}

/** The best few first, and the rest on request. */
async function pickCandidate(selection: Selection, showsAll = false): Promise<Reply<PassingPart>> {
  const { candidates, advice } = selection;
  const [best] = candidates;
  const shown = showsAll ? candidates.map((candidate) => ({ candidate })) : shortlistOf(candidates);
  const more =
    shown.length < candidates.length
      ? [{ label: `$(ellipsis) ${t('Show all {0}', candidates.length)}`, alwaysShow: true }]
      : [];
  const items: Item[] = best
    ? [...shown.map(itemOf), ...more]
    : advice.flatMap(sentencesOf).map((label) => ({ label }));
  const title = (best && requiredRatingText(best)) ?? t('Parts that pass: {0}', candidates.length);
  const placeholder = best
    ? showsAll
      ? t('Choose a part to insert; type to filter by series or kind')
      : t('Choose a part to insert, or show them all')
    : t('Press Enter to change the duty');
  const answer = await pick({ title, canGoBack: true }, { items, placeholder });
  if (!answer || answer === BACK) return answer;
  return answer.candidate ?? (best ? pickCandidate(selection, true) : BACK);
}
