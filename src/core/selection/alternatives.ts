import { dimensionMm, isBlock, kindOf, type Catalog, type Part } from '../catalog/catalog';
import { exceeds } from '../compare';
import { evaluate } from '../rating/evaluate';
import type { Life } from '../rating/life';
import type { RuleSettings } from '../rating/rules';
import { scenarioOf, type Scenario } from '../design/scenario';
import { judgementOf, type Standing } from '../rating/verdict';

import { mountingOf, substitutesFor } from './offer';

export interface Alternative {
  part: Part;
  /** It has the same bore, outside diameter and length, so it takes the other's place as it is. */
  isTwin: boolean;
  /** Its hours over those of the common bush, under one load in travel alone. */
  lifeRatio: number;
  /** How it stands under the common bush's own duty, if that has one. */
  trial?: { standing: Standing; life?: Life };
}

/**
 * Ratings on different bases cannot be compared, but hours can. Their ratio is the same at any load and travel, so any
 * duty will do.
 */
const hoursInTravel = (part: Part): number =>
  evaluate(part, scenarioOf({ duty: { load: 10, stroke: 10, cpm: 10 } })).life?.hours ?? 0;

const MAX_ALTERNATIVES = 3;
/** Makers round the rating of one design differently, which moves its life by about this much. */
const ROUNDING = 0.95;

/**
 * For a bush with a common number: NB's parts that could do its job. Each mounts as it does, keeps its seals and has endless
 * travel. Its twin comes first. Any other must last as long, and none may fail the duty.
 */
export function alternativesTo(
  common: Part,
  catalog: Catalog,
  scenario?: Scenario,
  rules: RuleSettings = {},
): Alternative[] {
  if (!common.commonNumber || !common.dynamicLoadN || kindOf(common) !== 'bush') return [];
  const differs = (part: Part, symbol: string): number =>
    Number(isBlock(part) || dimensionMm(part, symbol) !== dimensionMm(common, symbol));
  const hours = hoursInTravel(common);
  // Of two twins, the one that lasts about as long is the same design. Of the others, the longer life leads.
  const rank = ({ isTwin, lifeRatio }: Alternative): number => (isTwin ? Math.abs(Math.log(lifeRatio)) : -lifeRatio);
  // SM10 and KB10 are alike in all, and then the maker's main series leads.
  const sizeCount = ({ part }: Alternative): number => catalog.sizesOf(part).length;
  return substitutesFor(common, catalog, scenario?.duty ?? {})
    .filter((part) => part.maker === 'NB' && part.boreMm === common.boreMm && mountingOf(part) === mountingOf(common))
    .filter(({ maxStrokeMm, sealed }) => !maxStrokeMm && sealed === common.sealed)
    .map((part) => ({
      part,
      isTwin: !differs(part, 'D') && !differs(part, 'L') && part.ratingBasis === common.ratingBasis,
      lifeRatio: hoursInTravel(part) / hours,
      trial: scenario && trialOf(part, scenario, rules),
    }))
    .filter(({ isTwin, lifeRatio, trial }) => trial?.standing !== 'fail' && (isTwin || exceeds(lifeRatio, ROUNDING)))
    .sort(
      (a, b) =>
        Number(b.isTwin) - Number(a.isTwin) ||
        differs(a.part, 'D') - differs(b.part, 'D') ||
        rank(a) - rank(b) ||
        sizeCount(b) - sizeCount(a),
    )
    .slice(0, MAX_ALTERNATIVES);
}

/** The housing may change with the part, so it does not rule one out. */
export function trialOf(part: Part, scenario: Scenario, rules: RuleSettings): NonNullable<Alternative['trial']> {
  const evaluation = evaluate(part, { ...scenario, duty: { ...scenario.duty, housing: undefined } });
  return { standing: judgementOf(evaluation, rules).standing, life: evaluation.life };
}
