import { vscode } from '../vscode';
import type { Assessment } from '../../core/assess';
import { labelledMessage, nameOf } from '../../core/design/fields';
import { isDutyKey, KEYS, type DutyKey } from '../../core/duty/keys';
import { number } from '../../core/format';
import { allOf, t } from '../../core/l10n';
import type { Evaluation } from '../../core/rating/evaluate';
import { isFailure } from '../../core/rating/rules';
import type { Advice } from '../../core/selection/advice';
import { checkMargin, fixesTitle, reserveText, tightestText } from '../../views/result';
import { headline, keysToGive, remarksOf, STANDING_ICONS } from '../../views/verdict';
import { plain, sentencesOf } from '../messages';

/** Choosing an item asks for its keys. Any other leads to the calculator. */
interface AnswerItem extends vscode.QuickPickItem {
  keys?: DutyKey[];
}

/** The list that ends "Estimate life": the answer, then what may be changed, and then what the answer rests on. */
export function answerItems(
  evaluation: Evaluation,
  assessment: Assessment & Advice,
  showsLimits: boolean,
): AnswerItem[] {
  const { part, scenario, coefficients } = evaluation;
  const { standing, checks, findings, unchecked, mainAssumptions, fixes = [] } = assessment;
  const keys = askable(keysToGive(assessment));
  const changeable = (key: DutyKey, value: string): AnswerItem => ({
    label: `$(edit) ${KEYS[key].label()}…`,
    description: value,
    keys: [key],
  });
  const limits = checks.map((check) => ({
    label: `${check.passes ? '$(pass)' : '$(error)'} ${check.label}`,
    description: `${check.value} / ${check.limit} · ${checkMargin(check)}`,
  }));
  return [
    {
      label: `${STANDING_ICONS[standing]} ${part.partNumber}: ${headline(assessment)}`,
      detail: remarksOf(assessment, scenario)[0] ?? tightestText(assessment),
      keys,
    },
    ...group(t('Change'), [
      ...(keys ? [{ label: `$(edit) ${t('Give {0}…', allOf(keys.map(nameOf)))}`, keys }] : []),
      changeable('life', scenario.text.life ?? t('not given')),
      changeable('fw', scenario.text.fw ?? t('{0}, assumed', number(coefficients.fw))),
      { label: `$(symbol-operator) ${t('Open calculator')}`, description: reserveText(assessment) },
    ]),
    ...group(t('Limits'), showsLimits ? limits : []),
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
      unchecked.map(({ label, reason, give }) => ({
        label: `$(question) ${label}`,
        description: plain(reason),
        keys: askable(give),
      })),
    ),
    ...group(
      t('Assumptions'),
      mainAssumptions.map(({ text }) => sentences('$(dash)', text)),
    ),
  ];
}

function askable(fields: readonly string[]): DutyKey[] | undefined {
  return fields.some(isDutyKey) ? fields.filter(isDutyKey) : undefined;
}

function group(label: string, items: AnswerItem[]): AnswerItem[] {
  return items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
}

function sentences(icon: string, text: string): AnswerItem {
  const [first = '', ...rest] = sentencesOf(text);
  return { label: `${icon} ${first}`, detail: rest.join(' ') || undefined };
}
