import { exceeds } from '../../core/compare';
import { readDuty } from '../../core/duty/read';
import { LIFE_UNITS } from '../../core/format';
import { t } from '../../core/l10n';
import { remembered } from '../../core/once';
import { requiredLifeOf } from '../../core/rating/evaluate';
import { raise, type RuleSettings } from '../../core/rating/rules';
import type { Finding } from '../../core/rating/rules/rule';
import { isPassing } from '../../core/rating/verdict';
import { standingOf, type CheckedMention } from '../reading';
import { assessmentOfDesign, fileNameOf, type JoinedDesign } from './design';

/** What there is to say of a design against the life that the Conditions of a BOM require of one of its lines. */
export function requiredLifeFindings(line: CheckedMention, design: JoinedDesign, rules: RuleSettings): Finding[] {
  const entry = line.written?.requiredLife;
  if (!entry) return [];
  const { duty, problems } = remembered(entry, 'duty', () => readDuty([entry]));
  const required = requiredLifeOf(duty);
  if (!required) return problems.flatMap(({ message }) => raise('bad-value', message, rules, 'life'));

  const life = { ...assessmentOfDesign(design)?.life };
  const useHoursPerYear = line.duty?.duty.useHoursPerYear;
  if (life.hours && useHoursPerYear) life.years = life.hours / useHoursPerYear;
  const [reached, show, name] = [life[required.unit], LIFE_UNITS[required.unit], fileNameOf(design)];
  if (reached === undefined) {
    const message = t('The BOM requires a life of {0}, and {1} gives none in that unit.', show(required.value), name);
    // A design that does not pass has said what it lacks.
    return isPassing(standingOf(design.mention)) ? raise('not-checked', message, rules, 'life') : [];
  }
  if (!exceeds(required.value, reached)) return [];
  const message = t('The BOM requires a life of {0}, and {1} reaches {2}.', show(required.value), name, show(reached));
  return raise('short-life', message, rules, 'life');
}
