import type { Carriage, Point } from '../axis/carriage';
import type { Catalog, Part } from '../catalog/catalog';
import { advisedFits, housingBoreMm, isSameDiameter } from '../fits';
import * as format from '../format';
import { inSentence, t } from '../l10n';
import type { Scenario } from '../scenario';
import { choosing, scaling, shifting, type Change, type Lever } from './lever';
import { substitutesFor, unlikeness } from './offer';

/** How far a search goes, as a factor. */
const [WIDER, UP, DOWN] = [20, 100, 1 / 100];

/** Another part, with the diameters in the duty brought along where the part changes them. */
function changeOfPart(from: Part, to: Part, { duty: { shaft, housing } }: Scenario, name: () => string): Change {
  const values: Change['values'] = { part: to.partNumber };
  const housingMm = housing?.diameterMm && housingBoreMm(to) !== housingBoreMm(from) ? housingBoreMm(to) : undefined;
  if (shaft?.diameterMm && to.boreMm !== from.boreMm) values['duty.shaft'] = `${to.boreMm}${shaft.fit ?? ''}`;
  if (housingMm) values['duty.housing'] = `${housingMm}${housing?.fit ?? ''}`;
  return { values, text: () => (housingMm ? t('{0}, in a housing of {1}', name(), format.length(housingMm)) : name()) };
}

function changeOfSize(from: Part, to: Part, scenario: Scenario): Change {
  return changeOfPart(from, to, scenario, () => t('shafts of {0} ({1})', format.length(to.boreMm), to.partNumber));
}

/** The shaft and the housing that the part asks for. */
function seatLevers(part: Part, { duty: { shaft, housing } }: Scenario): Lever[] {
  const housingMm = housingBoreMm(part) ?? 0;
  const shafts = [shaft?.fit ?? '', ...advisedFits(part, 'shaft')].map((fit) => ({
    values: { 'duty.shaft': `${part.boreMm}${fit}` },
    text: () => t('a shaft of {0}', `${format.length(part.boreMm)} ${fit}`.trim()),
  }));
  const isWrongHousing = housingMm > 0 && !isSameDiameter(housing?.diameterMm ?? housingMm, housingMm);
  return [
    { changes: shaft ? shafts : [] },
    ...choosing(isWrongHousing, 'duty.housing', `${housingMm}${housing?.fit ?? ''}`, () =>
      t('a housing of {0}', format.length(housingMm)),
    ),
  ];
}

function partLevers(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const sizes = catalog
    .sizesOf(part)
    .filter((other) => other.boreMm !== part.boreMm)
    .sort((a, b) => Math.abs(a.boreMm - part.boreMm) - Math.abs(b.boreMm - part.boreMm))
    .map((to) => changeOfSize(part, to, scenario));
  const sameBore = substitutesFor(part, catalog, scenario.duty)
    .filter((other) => other.boreMm === part.boreMm && other !== part)
    .sort((a, b) => unlikeness(a, part) - unlikeness(b, part) || (a.massG ?? 1e9) - (b.massG ?? 1e9));
  const [open, closed] = [true, false].map((wanted) => sameBore.filter((other) => Boolean(other.open) === wanted));
  const types = ((part.open || scenario.span?.ends === 'rail' ? sameBore : closed) ?? []).map((to) =>
    changeOfPart(part, to, scenario, () => t('{0} on the same shafts', to.partNumber)),
  );
  const onRails = [...(part.open ? [part] : []), ...(open ?? [])].map((to): Change => {
    const { values, text } = changeOfPart(part, to, scenario, () => t('shafts on rails ({0})', to.partNumber));
    return { text, values: { ...values, 'span.ends': 'rail' } };
  });
  const bends = scenario.span !== undefined && scenario.span.ends !== 'rail';
  return [{ changes: sizes }, { changes: types }, { changes: bends ? onRails : [] }];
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

/** Of more masses or forces than this, only the largest are tried. */
const MAX_LOADS = 4;

function largest<Load>(loads: Load[], sizeOf: (load: Load) => number): [index: number, load: Load][] {
  return [...loads.entries()].sort(([, a], [, b]) => sizeOf(b) - sizeOf(a)).slice(0, MAX_LOADS);
}

function carriageLevers(carriage: Carriage): Lever[] {
  const { bushSpacingMm, shaftSpacingMm, accelerationMS2, topSpeedMS, drive, mounting } = carriage;
  const masses = largest(carriage.masses, ({ massKg }) => massKg);
  const forces = largest(carriage.forces, ({ fx, fy, fz }) => Math.hypot(fx, fy, fz));
  // What acts along the travel has no lever on the drive's line; anything else, at the centre of the bushes.
  const placing = (path: string, name: string, at: Point, isAlong: boolean): Lever[] => [
    ...shifting(`${path}.x`, name, at.x, 0),
    ...shifting(`${path}.y`, name, at.y, isAlong ? drive.y : 0),
    ...shifting(`${path}.z`, name, at.z, isAlong || mounting !== 'wall' ? drive.z : 0),
  ];
  const [, main = { ...drive, x: 0 }] = masses[0] ?? forces[0] ?? [];
  return [
    ...scaling('carriage.bushSpacing', t('bush spacing'), bushSpacingMm, format.length, WIDER, DOWN),
    ...scaling('carriage.shaftSpacing', t('shaft spacing'), shaftSpacingMm, format.length, WIDER),
    ...scaling('carriage.acceleration', t('acceleration'), accelerationMS2, format.acceleration, DOWN, UP),
    ...scaling('carriage.topSpeed', t('a top speed'), topSpeedMS, format.topSpeed, DOWN, UP),
    ...shifting('carriage.drive.y', t('the drive'), drive.y, main.y),
    ...shifting('carriage.drive.z', t('the drive'), drive.z, main.z),
    ...masses.flatMap(([index, mass]) => {
      const [path, name] = [`carriage.masses.${index}`, inSentence(t('Mass {0}', index + 1))];
      return [
        ...scaling(`${path}.mass`, name, mass.massKg, format.mass, DOWN),
        ...placing(path, name, mass, mounting === 'vertical'),
      ];
    }),
    ...forces.flatMap(([index, force]) => {
      const [path, name] = [`carriage.forces.${index}`, inSentence(t('Force {0}', index + 1))];
      const sizes = (['x', 'y', 'z'] as const).flatMap((axis) =>
        scaling(`${path}.f${axis}`, `${name} (F${axis})`, force[`f${axis}`], format.force, DOWN),
      );
      return [...sizes, ...placing(path, name, force, Math.abs(force.fx) > Math.hypot(force.fy, force.fz))];
    }),
  ];
}

/** All that the designer controls: first the parts and their places, then what the machine is asked to do. */
export function leversOf(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const { duty, cycle, steps, span } = scenario;
  const bends = span !== undefined && span.ends !== 'rail';
  const { hardnessHrc = Infinity } = duty;
  const advisedHrc = part.limits.shaftHardnessHrc ?? 0;
  return [
    ...seatLevers(part, scenario),
    ...partLevers(part, scenario, catalog),
    ...scaling(
      'span.length',
      t('a span'),
      span?.lengthMm === Infinity ? 0 : span?.lengthMm,
      format.length,
      DOWN,
      WIDER,
    ),
    ...choosing(bends && span.ends !== 'fixed', 'span.ends', 'fixed', () => t('shafts clamped at their ends')),
    ...choosing(part.limits.dn !== undefined && duty.lube !== 'oil', 'duty.lube', 'oil', () =>
      t('oil in place of grease'),
    ),
    ...(hardnessHrc < advisedHrc
      ? scaling('duty.hardness', t('a shaft hardness'), hardnessHrc, format.hardness, advisedHrc / hardnessHrc + 1e-9)
      : []),
    ...(cycle ? carriageLevers(cycle.carriage) : []),
    ...scaling('duty.load', t('a load'), steps ? 0 : duty.loadN, format.force, DOWN),
    ...scaling('duty.peak', t('a peak load'), scenario.text.peak ? duty.peakN : 0, format.force, DOWN),
    ...scaling('duty.stroke', t('a stroke'), duty.strokeMm, format.length, DOWN),
    ...scaling('duty.cpm', t('a rate'), duty.cpm, format.rate, DOWN),
    ...scaling('duty.speed', t('a speed'), duty.speedMPerMin, format.speed, DOWN),
    ...scaling('duty.rpm', t('rotation'), duty.rpm, format.rpm, DOWN),
  ];
}
