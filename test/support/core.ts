import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bundledSeries } from '../../scripts/series';
import { assess } from '../../src/core/assess';
import { Catalog } from '../../src/core/catalog/catalog';
import { readDuty, splitPairs } from '../../src/core/duty/read';
import { scenarioOf, scenarioOfDuty } from '../../src/core/design/scenario';
import { carriedOf } from '../../src/core/design/carried';
import { evaluate } from '../../src/core/rating/evaluate';
import { assessmentJson } from '../../src/views/json';

fc.configureGlobal({ seed: 20261220, numRuns: 300 });

export const series = bundledSeries();
export const catalog = new Catalog(series);

export function part(partNumber) {
  const found = catalog.find(partNumber);
  assert.ok(found, `${partNumber} is in the catalogue`);
  return found;
}

export const scenario = (duty) => scenarioOfDuty(readDuty(splitPairs(duty)));
export const assessed = (partNumber, duty) => assessmentJson(assess(part(partNumber), scenario(duty)));
/** `carried` are the design that it carries, the one that this carries, and so on. */
export const assessedDesign = (design, ...carried) =>
  assessmentJson(
    assess(
      part(design.part),
      scenarioOf(
        design,
        {},
        carriedOf(
          carried.map((each) => ({ design: each })),
          catalog,
        ),
      ),
    ),
  );

/** What each bearing carries by the makers' formula, in the first load case that has this acceleration and way. */
export function rigidReactions(design, accelerationMS2 = 0, way = 'out') {
  const { scenario, axis } = evaluate(part(design.part ?? 'TK40'), scenarioOf(design));
  const index = scenario.cycle.cases.findIndex(
    (each) => each.accelerationMS2 === accelerationMS2 && each.posture.way === way,
  );
  return axis.solution.rigid[0].cases[index].reactions;
}

export const codes = ({ findings }) => findings.map(({ code }) => code);

/** Equal within `tolerance`, which by default is a part in a billion. */
export function near(actual, expected, tolerance = Math.abs(expected) * 1e-9) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
