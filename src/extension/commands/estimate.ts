import * as vscode from 'vscode';
import { assess, type Assessment } from '../../core/assess';
import { loadSourceOf } from '../../core/axis/design';
import type { Part } from '../../core/catalog/catalog';
import { lookUp } from '../../core/catalog/part-number';
import type { DutyKey } from '../../core/duty/keys';
import { essentialKeys } from '../../core/evaluate';
import { t } from '../../core/l10n';
import { countsRevolutions } from '../../core/life/life';
import { isFailure } from '../../core/rules';
import { scenarioOf } from '../../core/scenario';
import { checkMargin, figuresOf, headline, missingText } from '../../views/result';
import type { Configuration, Options } from '../workspace/configuration';
import { askDuty } from './duty-questions';
import { plain, sentencesOf } from '../messages';
import { BACK, pick, pickPart } from './prompts';
import type { Readings } from '../workspace/readings';
import type { Subject } from './subject';
import { subjectOf } from './arguments';

type Mode = 'life' | 'limits';

/** "NB: Estimate life" and "NB: Check part against load and speed": one flow with two answers. */
export function registerEstimate(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  const command =
    (mode: Mode) =>
    async (...args: unknown[]): Promise<Assessment | undefined> => {
      const subject = await subjectOf(args, readings);
      const options = await configuration.optionsFor(subject.uri);
      const { design, complete } = subject;
      const { part, error } = lookUp(design.part ?? '', options.catalog);
      if (!part && (complete || design.part)) throw new Error(plain(error));
      if (part && complete) return assess(part, scenarioOf(design, options.defaultDuty), options.rules);
      return interview(
        mode,
        { ...subject, design: { ...design, part: part?.dynamicLoadN ? part.partNumber : undefined } },
        options,
        false,
      );
    };
  return [
    vscode.commands.registerCommand('nb.estimateLife', command('life')),
    vscode.commands.registerCommand('nb.checkPart', command('limits')),
  ];
}

/** Returns as soon as the result is on the screen, from where the user may step back into the questions. */
async function interview(
  mode: Mode,
  subject: Subject,
  options: Options,
  fromEnd: boolean,
): Promise<Assessment | undefined> {
  const title = mode === 'life' ? t('Estimate life') : t('Check part against load and speed');
  const duty = { ...subject.design.duty };
  const computed = loadSourceOf(subject.design) !== 'given';
  let part = options.catalog.find(subject.design.part ?? '');

  for (let choosing = !part; ; choosing = true, fromEnd = false) {
    if (choosing || !part) {
      const chosen = await pickPart(
        { title, step: 1 },
        options.catalog.parts.filter(({ dynamicLoadN }) => dynamicLoadN),
        { active: part },
      );
      if (!chosen || chosen === BACK) return undefined;
      part = chosen.part;
    }
    const keys = essentialKeys(part).filter((key) => key !== 'load' || !computed);
    const questions = {
      title: `${title}: ${part.partNumber}`,
      keys,
      required: requiredKeys(mode, part),
      defaultDuty: options.defaultDuty,
      stepsBefore: 1,
    };
    const answer = await askDuty(duty, questions, fromEnd);
    if (!answer) return undefined;
    if (answer === BACK) continue;

    const answered = { ...subject, design: { ...subject.design, part: part.partNumber, duty } };
    const assessment = assess(part, scenarioOf(answered.design, options.defaultDuty), options.rules);
    void showResult(mode, answered, assessment).then((back) =>
      back ? interview(mode, answered, options, true) : undefined,
    );
    return assessment;
  }
}

function requiredKeys(mode: Mode, part: Part): DutyKey[] {
  if (mode === 'limits') return [];
  return countsRevolutions(part) ? ['load'] : ['load', 'stroke', 'cpm'];
}

/** Resolves to true if the user steps back. */
async function showResult(mode: Mode, { design, origin }: Subject, assessment: Assessment): Promise<boolean> {
  const { partNumber, checks, findings, assumptions } = assessment;
  const group = (label: string, items: vscode.QuickPickItem[]): vscode.QuickPickItem[] =>
    items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
  const sentences = (icon: string, text: string): vscode.QuickPickItem => {
    const [first = '', ...rest] = sentencesOf(text);
    return { label: `${icon} ${first}`, detail: rest.join(' ') || undefined };
  };
  const limits = checks.map((check) => ({
    label: `${check.passes ? '$(pass)' : '$(error)'} ${check.label}`,
    description: `${check.value} / ${check.limit} · ${checkMargin(check)}`,
  }));
  const items = [
    {
      label: `${partNumber}: ${headline(assessment)}`,
      detail:
        missingText(assessment) ??
        figuresOf(assessment)
          .map((figure) => figure.join(' '))
          .join(' · '),
    },
    { label: `$(symbol-operator) ${t('Open calculator')}` },
    ...(mode === 'limits' ? group(t('Limits'), limits) : []),
    ...group(
      t('Findings'),
      findings.map((finding) => sentences(isFailure(finding) ? '$(warning)' : '$(info)', finding.message)),
    ),
    ...group(
      t('Assumptions'),
      assumptions.map((text) => sentences('$(dash)', text)),
    ),
  ];
  const answer = await pick(
    { title: `${partNumber}: ${headline(assessment)}`, canGoBack: true },
    { items, placeholder: t('Press Enter to go on in the calculator'), active: items[1] },
  );
  if (answer && answer !== BACK) await vscode.commands.executeCommand('nb.openCalculator', { ...design, origin });
  return answer === BACK;
}
