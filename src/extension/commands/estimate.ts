import { vscode } from '../vscode';
import { assess, type Assessment } from '../../core/assess';
import { loadSourceOf, type Design } from '../../core/design/schema';
import type { Part } from '../../core/catalog/catalog';
import { lookUp } from '../../core/catalog/part-number';
import type { DutyKey } from '../../core/duty/keys';
import { essentialKeys } from '../../core/rating/evaluate';
import { labelledMessage, nameOf, withLabels } from '../../core/design/fields';
import { allOf, t } from '../../core/l10n';
import { countsRevolutions } from '../../core/rating/life';
import { isFailure } from '../../core/rating/rules';
import { scenarioOf } from '../../core/design/scenario';
import { adviceFor, type Advice } from '../../core/selection/advice';
import { assessmentJson, type AssessmentJson } from '../../views/json';
import { checkMargin, figuresOf, fixesTitle, reserveText } from '../../views/result';
import { headline, keysToGive, remarksOf, STANDING_ICONS } from '../../views/verdict';
import type { Configuration, Options } from '../workspace/configuration';
import { askDuty } from './duty-questions';
import { plain, sentencesOf } from '../messages';
import { BACK, pick, pickPart, type Reply } from './prompts';
import type { Readings } from '../workspace/readings';
import type { Subject } from './subject';
import { subjectOf } from './arguments';

type Mode = 'life' | 'limits';

/** "NB: Estimate life" and "NB: Check part against load and speed": one flow with two answers. */
export function registerEstimate(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  const command =
    (mode: Mode) =>
    async (...args: unknown[]): Promise<(AssessmentJson & Advice) | undefined> => {
      const subject = await subjectOf(args, readings);
      const options = await configuration.optionsFor(subject.uri);
      const { design, complete } = subject;
      const { part, error } = lookUp(design.part ?? '', options.catalog);
      if (!part && (complete || design.part)) throw new Error(plain(error));
      if (part && complete) return resultOf(part, design, options);
      const answer = await interview(
        mode,
        { ...subject, design: { ...design, part: part?.dynamicLoadN ? part.partNumber : undefined } },
        options,
        false,
      );
      return answer && assessmentJson(answer);
    };
  return [
    vscode.commands.registerCommand('nb.estimateLife', command('life')),
    vscode.commands.registerCommand('nb.checkPart', command('limits')),
  ];
}

function resultOf(part: Part, design: Design, options: Options): AssessmentJson & Advice {
  return {
    ...assessmentJson(assess(part, scenarioOf(design, options.defaultDuty), options.rules)),
    ...adviceFor(part, design, options),
  };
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
    const result = resultOf(part, answered.design, options);
    void followUp(mode, part, answered, result, options);
    return result;
  }
}

function requiredKeys(mode: Mode, part: Part): DutyKey[] {
  if (mode === 'limits') return [];
  return countsRevolutions(part) ? ['load'] : ['load', 'stroke', 'cpm'];
}

/** From the result, the user may step back, give what is missing, or go on in the calculator. */
async function followUp(mode: Mode, part: Part, subject: Subject, advice: Advice, options: Options): Promise<void> {
  const { design, origin } = subject;
  // The questions named each field by its label, so the answer does too. What the command returns keeps the keys.
  const { result, remarks } = withLabels(() => {
    const scenario = scenarioOf(design, options.defaultDuty);
    const assessment = assess(part, scenario, options.rules);
    return { result: { ...advice, ...assessment }, remarks: remarksOf(assessment, scenario) };
  });
  const next = await showResult(mode, result, remarks);
  if (next === BACK) await interview(mode, subject, options, true);
  if (next === 'calculator') await vscode.commands.executeCommand('nb.openCalculator', { ...design, origin });
  if (next !== 'give') return;
  const [duty, keys] = [{ ...design.duty }, keysToGive(result)];
  if (
    (await askDuty(duty, { title: part.partNumber, keys, required: keys, defaultDuty: {}, stepsBefore: 0 }, false)) !==
    true
  )
    return;
  await followUp(
    mode,
    part,
    { ...subject, design: { ...design, duty } },
    adviceFor(part, { ...design, duty }, options),
    options,
  );
}

async function showResult(
  mode: Mode,
  assessment: Assessment & Advice,
  remarks: string[],
): Promise<Reply<'give' | 'calculator'>> {
  const { partNumber, standing, checks, findings, unchecked, assumptions, fixes = [] } = assessment;
  const wanted = withLabels(() => keysToGive(assessment).map(nameOf));
  const give = wanted.length > 0 ? [{ label: `$(edit) ${t('Give {0}…', allOf(wanted))}` }] : [];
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
      label: `${STANDING_ICONS[standing]} ${partNumber}: ${headline(assessment)}`,
      detail:
        remarks[0] ??
        figuresOf(assessment)
          .map((figure) => figure.join(' '))
          .join(' · '),
    },
    ...give,
    { label: `$(symbol-operator) ${t('Open calculator')}`, description: reserveText(assessment) },
    ...(mode === 'limits' ? group(t('Limits'), limits) : []),
    ...group(
      t('Findings'),
      findings.map((finding) => sentences(isFailure(finding) ? '$(warning)' : '$(info)', labelledMessage(finding))),
    ),
    ...group(
      fixesTitle(assessment) ?? '',
      fixes.map(({ text }) => ({ label: `$(lightbulb) ${text}` })),
    ),
    ...group(
      t('Not checked'),
      unchecked.map(({ label, reason }) => ({ label: `$(question) ${label}`, description: plain(reason) })),
    ),
    ...group(
      t('Assumptions'),
      assumptions.map((text) => sentences('$(dash)', text)),
    ),
  ];
  const answer = await pick(
    { title: `${partNumber}: ${headline(assessment)}`, canGoBack: true },
    {
      items,
      placeholder: give[0] ? t('Press Enter to give what is missing') : t('Press Enter to go on in the calculator'),
      active: items[1],
    },
  );
  if (!answer || answer === BACK) return answer;
  return answer.label === give[0]?.label ? 'give' : 'calculator';
}
