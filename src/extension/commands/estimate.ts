import { vscode } from '../vscode';
import { assess, explain, type Assessment } from '../../core/assess';
import { loadSourceOf, type Design } from '../../core/design/schema';
import type { Part } from '../../core/catalog/catalog';
import { lookUp } from '../../core/catalog/part-number';
import type { DutyKey } from '../../core/duty/keys';
import { essentialKeys, evaluate } from '../../core/rating/evaluate';
import { aboutPart, withLabels } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { countsRevolutions } from '../../core/rating/life';
import { carriedOf } from '../../core/design/carried';
import { scenarioOf } from '../../core/design/scenario';
import { adviceFor, type Advice } from '../../core/selection/advice';
import { assessmentJson, type AssessmentJson } from '../../views/json';
import type { Configuration, Options } from '../workspace/configuration';
import { answerItems } from './answer-items';
import { askDuty } from './duty-questions';
import { plain } from '../messages';
import { BACK, pick, pickPart } from './prompts';
import type { Readings } from '../workspace/readings';
import type { Subject } from './subject';
import { subjectOf } from './arguments';

type Mode = 'life' | 'limits';

const titleOf = (mode: Mode): string => (mode === 'life' ? t('Estimate life') : t('Check part against load and speed'));

/** "NB: Estimate life" and "NB: Check part against load and speed": one flow with two answers. */
export function registerEstimate(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  const command =
    (mode: Mode) =>
    async (...args: unknown[]): Promise<(AssessmentJson & Advice) | undefined> => {
      const subject = await subjectOf(args, readings);
      const settings = await configuration.optionsFor(subject.uri);
      const options = { ...settings, carried: carriedOf(subject.carried ?? [], settings.catalog) };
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
    ...assessmentJson(assess(part, scenarioOf(design, options.defaultDuty, options.carried), options.rules)),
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
  const title = titleOf(mode);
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
      part,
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

/** From the result, the user may step back, give or change a value, or go on in the calculator. */
async function followUp(mode: Mode, part: Part, subject: Subject, advice: Advice, options: Options): Promise<void> {
  const { design, origin } = subject;
  const evaluation = evaluate(part, scenarioOf(design, options.defaultDuty, options.carried));
  // The questions named each field by its label, so the answer does too. What the command returns keeps the keys.
  const items = withLabels(() =>
    aboutPart(part, () =>
      answerItems(evaluation, { ...advice, ...explain(evaluation, options.rules) }, mode === 'limits'),
    ),
  );
  const [answer] = items;
  const title = `${titleOf(mode)}: ${part.partNumber}`;
  const placeholder = answer?.keys
    ? t('Press Enter to give what is missing')
    : t('Press Enter to go on in the calculator');
  const next = await pick({ title, canGoBack: true }, { items, placeholder, active: answer });
  if (!next) return;
  if (next === BACK) return void interview(mode, subject, options, true);
  if (!next.keys) return vscode.commands.executeCommand('nb.openCalculator', { ...design, origin });

  const duty = { ...design.duty };
  const questions = { title, part, keys: next.keys, required: [], defaultDuty: options.defaultDuty, stepsBefore: 0 };
  // Leaving a question leads back to the answer, so that what was typed before it is not lost.
  const changed = (await askDuty(duty, questions, false)) === true ? { ...design, duty } : design;
  await followUp(mode, part, { ...subject, design: changed }, adviceFor(part, changed, options), options);
}
