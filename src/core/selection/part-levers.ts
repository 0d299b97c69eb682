import { isBush } from '../catalog/bearing';
import type { Catalog, Part } from '../catalog/catalog';
import type { Scenario } from '../design/scenario';
import * as format from '../format';
import { t } from '../l10n';
import { housingBoreMm } from '../rating/fits';
import type { Change, Lever } from './lever';
import { substitutesFor, unlikeness } from './offer';

/** A shaft that moves, turns or stands free at one end cannot be bolted down along its length. */
function mayLieOnRails({ span, motion, cycle }: Scenario): boolean {
  return span?.ends !== 'cantilever' && cycle?.carriage.moving !== 'shafts' && !motion.rpm;
}

/** Another part, with the diameters in the duty brought along where the part changes them. */
function changeOfPart(from: Part, to: Part, { duty: { shaft, housing } }: Scenario, name: () => string): Change {
  const values: Change['values'] = { part: to.partNumber };
  const housingMm = housing?.diameterMm && housingBoreMm(to) !== housingBoreMm(from) ? housingBoreMm(to) : undefined;
  if (shaft?.diameterMm && to.boreMm !== from.boreMm) values['duty.shaft'] = `${to.boreMm}${shaft.fit ?? ''}`;
  if (housingMm) values['duty.housing'] = `${housingMm}${housing?.fit ?? ''}`;
  return { values, text: () => (housingMm ? t('{0}, in a housing of {1}', name(), format.length(housingMm)) : name()) };
}

function changeOfSize(from: Part, to: Part, scenario: Scenario): Change {
  return changeOfPart(from, to, scenario, () =>
    isBush(to)
      ? t('shafts of {0} ({1})', format.length(to.boreMm), to.partNumber)
      : t('size {0} ({1})', to.size, to.partNumber),
  );
}

/** How many dimensions a drawing would have to change, gain or lose. */
function changedDimensions({ dimensions: after }: Part, { dimensions: before }: Part): number {
  return Object.keys({ ...before, ...after }).filter((symbol) => before[symbol] !== after[symbol]).length;
}

export function partLevers(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const sizes = catalog
    .sizesOf(part)
    .filter((other) => other.boreMm !== part.boreMm)
    .sort((a, b) => Math.abs(a.boreMm - part.boreMm) - Math.abs(b.boreMm - part.boreMm))
    .map((to) => changeOfSize(part, to, scenario));
  const sameBore = substitutesFor(part, catalog, scenario.duty)
    .filter((other) => other.boreMm === part.boreMm && other !== part)
    .sort(
      (a, b) =>
        unlikeness(a, part) - unlikeness(b, part) ||
        Number(a.selfAligning !== part.selfAligning) - Number(b.selfAligning !== part.selfAligning) ||
        changedDimensions(a, part) - changedDimensions(b, part) ||
        (a.massG ?? 1e9) - (b.massG ?? 1e9),
    );
  const [open, closed] = [true, false].map((wanted) => sameBore.filter((other) => Boolean(other.open) === wanted));
  const types = ((part.open || scenario.span?.ends === 'rail' ? sameBore : closed) ?? []).map((to) =>
    changeOfPart(part, to, scenario, () =>
      isBush(to) ? t('{0} on the same shafts', to.partNumber) : t('{0}, of the same size', to.partNumber),
    ),
  );
  const onRails = [...(part.open ? [part] : []), ...(open ?? [])].map((to): Change => {
    const { values, text } = changeOfPart(part, to, scenario, () => t('shafts on rails ({0})', to.partNumber));
    return { text, values: { ...values, 'span.ends': 'rail' } };
  });
  const rails: Lever = {
    changes: isBush(part) && mayLieOnRails(scenario) && scenario.span?.ends !== 'rail' ? onRails : [],
    isForBending: true,
  };
  // An open type is made for a rail, so that is the first thing to try for it.
  return part.open ? [rails, { changes: sizes }, { changes: types }] : [{ changes: sizes }, { changes: types }, rails];
}

/** The last resort: a part of another type on other shafts, the nearest size first. */
export function anyPartLever(part: Part, scenario: Scenario, catalog: Catalog): Lever {
  const mayBeOpen = part.open || scenario.span?.ends === 'rail';
  const distance = ({ boreMm }: Part): number => Math.abs(boreMm - part.boreMm);
  const others = substitutesFor(part, catalog, scenario.duty)
    .filter((other) => distance(other) > 0 && (mayBeOpen || !other.open))
    .sort((a, b) => distance(a) - distance(b) || unlikeness(a, part) - unlikeness(b, part));
  return { changes: others.map((to) => changeOfSize(part, to, scenario)) };
}

/** In place of bushes: profile rails, and for a single shaft a ball spline. The smallest comes first, and of one size the plainest and lightest. */
export function kindLevers(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  if (!isBush(part)) return [];
  const lever = (form: Part['form'], name: (partNumber: string) => string): Lever => ({
    changes: catalog.parts
      .filter((other) => other.form === form && other.dynamicLoadN)
      .sort(
        (a, b) =>
          a.boreMm - b.boreMm || a.partNumber.length - b.partNumber.length || (a.massG ?? 1e9) - (b.massG ?? 1e9),
      )
      .map((to) => changeOfPart(part, to, scenario, () => name(to.partNumber))),
  });
  const isSingle = scenario.cycle?.carriage.layout.shafts.length === 1;
  return [
    ...(isSingle ? [lever('spline', (partNumber) => t('a ball spline ({0})', partNumber))] : []),
    ...(mayLieOnRails(scenario) ? [lever('rail', (partNumber) => t('profile rails ({0})', partNumber))] : []),
  ];
}
