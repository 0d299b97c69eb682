import { isVertical, type Carriage, type Force, type Mass } from '../design/carriage';
import { isBush } from '../catalog/bearing';
import { termsOf, type Terms } from '../catalog/terms';
import type { Point } from '../mechanics/layout';
import type { Catalog, Part } from '../catalog/catalog';
import { advisedFits, housingBoreMm, isSameDiameter } from '../rating/fits';
import * as format from '../format';
import { inSentence, t } from '../l10n';
import type { Scenario } from '../design/scenario';
import { choosing, scaling, shifting, type Change, type Lever } from './lever';
import { partLevers } from './part-levers';

/** How far a search goes, as a factor. */
const [WIDER, UP, DOWN] = [20, 100, 1 / 100];
/** A machine that does less than half of its job is another machine, so no cut goes further. */
const CUT = 1 / 2;

/** The shaft and the housing that the part asks for. */
function seatLevers(part: Part, { duty: { shaft, housing } }: Scenario): Lever[] {
  const housingMm = housingBoreMm(part) ?? 0;
  const shafts = [shaft?.fit ?? '', ...advisedFits(part, 'shaft')].map((fit) => ({
    values: { 'duty.shaft': `${part.boreMm}${fit}` },
    text: () => t('a shaft of {0}', `${format.length(part.boreMm)} ${fit}`.trim()),
  }));
  const isWrongHousing = housingMm > 0 && !isSameDiameter(housing?.diameterMm ?? housingMm, housingMm);
  return [
    { changes: shaft && isBush(part) ? shafts : [] },
    ...choosing(isWrongHousing, 'duty.housing', `${housingMm}${housing?.fit ?? ''}`, () =>
      t('a housing of {0}', format.length(housingMm)),
    ),
  ];
}

/** Of more masses or forces than this, only the largest are tried. */
const MAX_LOADS = 4;

interface Named<Load> {
  load: Load;
  path: string;
  name: string;
}

function largest<Load>(loads: Load[], sizeOf: (load: Load) => number): [index: number, load: Load][] {
  return [...loads.entries()].sort(([, a], [, b]) => sizeOf(b) - sizeOf(a)).slice(0, MAX_LOADS);
}

/** The masses and forces that are worth trying, each with its path and its name. */
function loadsOf({ masses, forces }: Carriage): { masses: Named<Mass>[]; forces: Named<Force>[] } {
  return {
    masses: largest(masses, ({ massKg }) => massKg).map(([index, load]) => ({
      load,
      path: `carriage.masses.${index}`,
      name: inSentence(t('Mass {0}', index + 1)),
    })),
    forces: largest(forces, ({ fx, fy, fz }) => Math.hypot(fx, fy, fz)).map(([index, load]) => ({
      load,
      path: `carriage.forces.${index}`,
      name: inSentence(t('Force {0}', index + 1)),
    })),
  };
}

/** The spacings. Bushes that are placed one by one move apart together, from their centre. */
function spacingLevers({ grid, layout: { bushes, centre } }: Carriage, { bearing, guide }: Terms): Lever[] {
  const [along, across] = [t('{0} spacing', bearing), t('{0} spacing', guide)];
  if (grid)
    return [
      ...scaling('carriage.bushSpacing', along, grid.bushSpacingMm, format.length, WIDER, DOWN),
      ...scaling('carriage.shaftSpacing', across, grid.shaftSpacingMm, format.length, WIDER),
    ];
  const spreading = (axis: keyof Point, name: string, ...reaches: number[]): Lever[] => {
    const places = bushes.map((bush) => bush[axis]);
    const nowMm = Math.max(...places) - Math.min(...places);
    const spread = (toMm: number): Change['values'] =>
      Object.fromEntries(
        places.map((mm, index) => [
          `carriage.bushes.${index}.${axis}`,
          Number((centre[axis] + ((mm - centre[axis]) * toMm) / nowMm).toFixed(3)),
        ]),
      );
    return scaling(spread, name, nowMm, format.length, ...reaches);
  };
  return [...spreading('x', along, WIDER, DOWN), ...spreading('y', across, WIDER)];
}

/** On a shaft that bends, a bush between two others fights them. */
function withoutMiddleBushes({ layout: { bushes, shafts } }: Carriage, { bearings }: Terms): Lever[] {
  const xOf = (bush: number): number => bushes[bush]?.x ?? 0;
  const middle = shafts.flatMap((shaft) => shaft.toSorted((a, b) => xOf(a) - xOf(b)).slice(1, -1));
  const values = { 'carriage.bushes': bushes.filter((_, bush) => !middle.includes(bush)) };
  return middle.length > 0
    ? [{ changes: [{ values, text: () => t('only the two outer {0} on each shaft', bearings) }], isForBending: true }]
    : [];
}

function placeLevers(carriage: Carriage, terms: Terms): Lever[] {
  const { drive, mounting, layout, plateMm } = carriage;
  const { masses, forces } = loadsOf(carriage);
  // What acts along the travel has no lever on the drive's line; anything else, at the centre of the bushes.
  const placing = ({ path, name, load }: Named<Point>, isAlong: boolean): Lever[] => {
    const targetY = isAlong ? drive.y : layout.centre.y;
    // A load may be centred over the bushes. How far it stands off them, or the arm on which it spins, is the machine's job.
    const halfWay = (nowMm: number, targetMm: number): number => targetMm + CUT * (nowMm - targetMm);
    return [
      ...shifting(`${path}.x`, name, load.x, plateMm ?? layout.centre.x),
      ...shifting(`${path}.y`, name, load.y, carriage.rpm ? halfWay(load.y, targetY) : targetY),
      ...shifting(
        `${path}.z`,
        name,
        load.z,
        halfWay(load.z, isAlong || mounting !== 'wall' ? drive.z : layout.centre.z),
      ),
    ];
  };
  const main = (masses[0] ?? forces[0])?.load ?? drive;
  return [
    ...withoutMiddleBushes(carriage, terms),
    ...spacingLevers(carriage, terms),
    ...shifting('carriage.drive.y', t('the drive'), drive.y, main.y),
    ...shifting('carriage.drive.z', t('the drive'), drive.z, main.z),
    ...masses.flatMap((mass) => placing(mass, isVertical(mounting))),
    ...forces.flatMap((force) => placing(force, Math.abs(force.load.fx) > Math.hypot(force.load.fy, force.load.fz))),
    // These two cure a drive that is too slow for its duty.
    ...scaling('carriage.acceleration', t('acceleration'), carriage.accelerationMS2, format.acceleration, UP),
    ...scaling('carriage.topSpeed', t('a top speed'), carriage.topSpeedMS, format.topSpeed, UP),
  ];
}

function carriageCuts(carriage: Carriage): Lever[] {
  const { masses, forces } = loadsOf(carriage);
  return [
    ...scaling('carriage.acceleration', t('acceleration'), carriage.accelerationMS2, format.acceleration, CUT),
    ...scaling('carriage.deceleration', t('deceleration'), carriage.decelerationMS2, format.acceleration, CUT),
    ...scaling('carriage.topSpeed', t('a top speed'), carriage.topSpeedMS, format.topSpeed, CUT),
    ...masses.flatMap(({ path, name, load }) => scaling(`${path}.mass`, name, load.massKg, format.mass, CUT)),
    ...forces.flatMap(({ path, name, load }) =>
      (['x', 'y', 'z'] as const).flatMap((axis) =>
        scaling(`${path}.f${axis}`, `${name} (F${axis})`, load[`f${axis}`], format.force, CUT),
      ),
    ),
  ];
}

function shaftLevers(part: Part, scenario: Scenario): Lever[] {
  const { duty, span } = scenario;
  const { hardnessHrc = Infinity } = duty;
  const advisedHrc = part.limits.shaftHardnessHrc ?? 0;
  return [
    ...scaling(
      'span.length',
      part.form === 'rail' ? t('a rail') : t('a span'),
      span?.lengthMm,
      format.length,
      DOWN,
      WIDER,
    ),
    ...choosing(Boolean(span?.insideMm), 'span.bore', 0, () => t('solid shafts in place of tubes')),
    ...(hardnessHrc < advisedHrc
      ? scaling('duty.hardness', t('a shaft hardness'), hardnessHrc, format.hardness, advisedHrc / hardnessHrc + 1e-9)
      : []),
  ];
}

/** All that the designer controls: first the parts and their places, then what the machine is asked to do. */
export function leversOf(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const { duty, cycle, steps } = scenario;
  const cuts = [
    ...(cycle ? carriageCuts(cycle.carriage) : []),
    ...scaling('duty.load', t('a load'), steps ? 0 : duty.loadN, format.force, CUT),
    ...scaling('duty.peak', t('a peak load'), scenario.text.peak ? duty.peakN : 0, format.force, CUT),
    ...scaling('duty.torque', t('a torque'), part.dynamicTorqueNm ? duty.torqueNm : 0, format.torque, CUT),
    ...scaling('duty.stroke', t('a stroke'), duty.strokeMm, format.length, CUT),
    ...scaling('duty.cpm', t('a rate'), duty.cpm, format.rate, CUT),
    ...scaling('duty.speed', t('a speed'), duty.speedMPerMin, format.speed, CUT),
    ...scaling('duty.rpm', t('rotation'), duty.rpm, format.rpm, CUT),
  ];
  return [
    ...seatLevers(part, scenario),
    ...partLevers(part, scenario, catalog),
    ...shaftLevers(part, scenario),
    ...choosing(part.limits.dn !== undefined && duty.lube !== 'oil', 'duty.lube', 'oil', () =>
      t('oil in place of grease'),
    ),
    ...(cycle ? placeLevers(cycle.carriage, termsOf(part)) : []),
    ...cuts.map((lever) => ({ ...lever, isCut: true })),
  ];
}
