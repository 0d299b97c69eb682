import type { Catalog, Part } from '../catalog/catalog';
import { evaluate } from '../evaluate';
import type { Life } from '../life/life';
import type { Finding } from '../rules/rule';
import { isFailure, type RuleSettings } from '../rules';
import { scenarioOf, type Scenario } from '../scenario';
import { judgementOf, type Standing } from '../verdict';

export interface Alternative {
  part: Part;
  /** Its hours over those of the common bush, under one load in travel alone. */
  lifeRatio: number;
  /** How it stands under the common bush's own duty, if that has one. */
  trial?: { standing: Standing; life?: Life; fault?: Finding };
}

/**
 * Ratings on different bases cannot be compared, but hours can. Their ratio is the same at any load and travel, so any
 * duty will do.
 */
const hoursInTravel = (part: Part): number =>
  evaluate(part, scenarioOf({ duty: { load: 10, stroke: 10, cpm: 10 } })).life?.hours ?? 0;

/** For a bush with a common number: NB's plain bush of each type for the same shaft, the longest-lived that does not fail first. */
export function alternativesTo(
  common: Part,
  catalog: Catalog,
  scenario?: Scenario,
  rules: RuleSettings = {},
): Alternative[] {
  if (!common.commonNumber || !common.dynamicLoadN) return [];
  const sealsDiffer = ({ sealed }: Part): number => Number(sealed !== common.sealed);
  const fails = ({ trial }: Alternative): number => Number(trial?.standing === 'fail');
  const bushes = catalog
    .offered()
    .filter(({ maker, form, open, boreMm }) => maker === 'NB' && form === 'bush' && !open && boreMm === common.boreMm)
    .sort((a, b) => sealsDiffer(a) - sealsDiffer(b) || a.suffix.length - b.suffix.length);
  return bushes
    .filter((part) => part === bushes.find(({ prefix }) => prefix === part.prefix))
    .map((part) => ({
      part,
      lifeRatio: hoursInTravel(part) / hoursInTravel(common),
      trial: scenario && trialOf(part, scenario, rules),
    }))
    .sort((a, b) => fails(a) - fails(b) || b.lifeRatio - a.lifeRatio);
}

/** The housing may change with the part, so it does not rule one out. */
export function trialOf(part: Part, scenario: Scenario, rules: RuleSettings): NonNullable<Alternative['trial']> {
  const evaluation = evaluate(part, { ...scenario, duty: { ...scenario.duty, housing: undefined } });
  const { standing, findings } = judgementOf(evaluation, rules);
  return { standing, life: evaluation.life, fault: findings.find(isFailure) };
}
