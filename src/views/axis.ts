import type { Assessment } from '../core/assess';
import type { Acting, Carriage, Force } from '../core/design/carriage';
import type { Point } from '../core/mechanics/layout';
import type { Part } from '../core/catalog/catalog';
import { termsOf } from '../core/catalog/terms';
import type { ShaftSpan } from '../core/design/span';
import { phaseName } from '../core/explanation/axis-working';
import type { Evaluation } from '../core/rating/evaluate';
import { endsText } from '../core/explanation/axis-assumptions';
import { labelOf } from '../core/design/fields';
import {
  acceleration,
  force,
  frequency,
  length,
  mass,
  moment,
  number,
  percent,
  stress,
  topSpeed,
} from '../core/format';
import { t } from '../core/l10n';
import { section, type Block } from './blocks';
import { cyclePicture } from './pictures/cycle';
import { shaftPicture } from './pictures/shaft';
import { strokePicture } from './pictures/stroke';
import type { Picture } from './pictures/svg';

export function mountingText(mounting: Carriage['mounting']): string {
  return {
    horizontal: t('Horizontal'),
    ceiling: t('On a ceiling'),
    wall: t('On a wall'),
    vertical: t('Vertical, out is up'),
    downward: t('Vertical, out is down'),
  }[mounting];
}

export function duringText(during: Acting['during']): string {
  return {
    both: t('both ways'),
    out: t('on the way out'),
    back: t('on the way back'),
    rarely: t('rarely, as in a jam'),
  }[during];
}

export function movingText(moving: Carriage['moving'], part?: Part): string {
  const { guides, bearings } = termsOf(part);
  return moving === 'shafts' ? t('the {0}, in fixed {1}', guides, bearings) : t('the carriage, on fixed {0}', guides);
}

export function torqueText(isHeld: boolean): string {
  return isHeld ? t('held by a drive or guide') : t('not held');
}

/** `isListed` is for bushes that are placed one by one. */
export function axesText(isListed: boolean, part?: Part): string {
  const { guides, bearings } = termsOf(part);
  const origin = isListed
    ? t('Positions are from one origin, of your choice.')
    : t('Positions are from the centre of the {0}.', bearings);
  return `${origin} ${t(
    'x runs along the travel, y across the {0} (downward on a wall), and z from the {0} toward the table. The way out is toward +x. Fz is positive pressing onto the {0}.',
    guides,
  )}`;
}

/** The bent shaft, the loads along the stroke, and the cycle. Each is in red only if it is at fault. */
export function motionPictures(evaluation: Evaluation, { findings, bushes }: Assessment): (Picture | undefined)[] {
  const bendsTooMuch = findings.some(({ code }) => code === 'shaft-bend');
  const isOverloaded = bushes?.[evaluation.bush ?? 0]?.passes === false;
  return [
    shaftPicture(evaluation, bendsTooMuch),
    strokePicture(evaluation, isOverloaded),
    cyclePicture(evaluation, isOverloaded),
  ];
}

/** A row for each field that has a value. */
function fieldRows(values: Record<string, string | false | 0 | undefined>, part?: Part): string[][] {
  return Object.entries(values).flatMap(([path, value]) => (value ? [[labelOf(path, part), value]] : []));
}

function forceText({ fx, fy, fz, roll, pitch, yaw }: Force): string {
  const moments = Object.entries({ Mr: roll, Mp: pitch, My: yaw }).flatMap(([name, nMm]) =>
    nMm ? `${name} ${moment(nMm)}` : [],
  );
  return [`Fx ${force(fx)}, Fy ${force(fy)}, Fz ${force(fz)}`, ...moments].join(', ');
}

export function carriageBlocks(carriage: Carriage, part?: Part): Block[] {
  const { mounting, inclineDeg, layout, grid, moving, plateMm, tool, drive, masses, forces } = carriage;
  const { accelerationMS2, decelerationMS2, topSpeedMS, friction, minFrequencyHz } = carriage;
  const spaced = (spacingMm: number): string => (spacingMm ? t('2, {0} apart', length(spacingMm)) : '1');
  const fields = fieldRows(
    {
      'carriage.mounting': mountingText(mounting),
      'carriage.incline': inclineDeg && `${number(inclineDeg)}°`,
      'carriage.moving': movingText(moving, part),
      'carriage.plate': plateMm !== undefined && length(plateMm),
      'carriage.shafts': grid ? spaced(grid.shaftSpacingMm) : String(layout.shafts.length),
      'carriage.bushesPerShaft': grid && spaced(grid.bushSpacingMm),
      'carriage.torqueHeld': layout.shafts.length === 1 && torqueText(carriage.torqueHeld),
      'carriage.drive.y': length(drive.y),
      'carriage.drive.z': length(drive.z),
      'carriage.acceleration': accelerationMS2 ? acceleration(accelerationMS2) : t('not given'),
      'carriage.deceleration': decelerationMS2 && acceleration(decelerationMS2),
      'carriage.topSpeed': topSpeedMS && topSpeed(topSpeedMS),
      'carriage.friction': friction !== undefined && number(friction),
      'carriage.tool.maxDeflection': tool?.maxDeflectionMm && length(tool.maxDeflectionMm),
      'carriage.minFrequency': minFrequencyHz && frequency(minFrequencyHz),
    },
    part,
  );
  const place = ({ x, y, z }: Point): string[] => [x, y, z].map((mm) => length(mm));
  const items = [
    ...masses.map((each, index) => [
      t('Mass {0}', index + 1),
      each.spins ? `${mass(each.massKg)}, ${t('turning')}` : mass(each.massKg),
      ...place(each),
      duringText(each.during),
    ]),
    ...forces.map((each, index) => [
      t('Force {0}', index + 1),
      forceText(each),
      ...place(each),
      duringText(each.during),
    ]),
    ...(tool ? [[t('Tool point'), '', ...place(tool), '']] : []),
    ...layout.bushes.map((bush, index) => [labelOf(`carriage.bushes.${index}`, part), '', ...place(bush), '']),
  ];
  return section(
    t('Carriage'),
    { kind: 'text', text: axesText(!grid, part) },
    { kind: 'table', rows: fields },
    { kind: 'table', head: [t('Item'), t('Value'), 'X', 'Y', 'Z', t('Acts')], rows: items },
  );
}

export function spanBlocks(span: ShaftSpan, part?: Part): Block[] {
  const { lengthMm, startMm, ends, insideMm, maxDeflectionMm, maxStressMPa } = span;
  const ofShafts = {
    'span.ends': (lengthMm ?? ends) && endsText(ends ?? 'supported'),
    'span.bore': insideMm && length(insideMm),
    'span.maxDeflection': maxDeflectionMm && length(maxDeflectionMm),
    'span.maxStress': maxStressMPa && stress(maxStressMPa),
  };
  const values = { 'span.length': lengthMm && length(lengthMm), 'span.start': startMm && length(startMm) };
  const rows = fieldRows(part?.form === 'rail' ? values : { ...values, ...ofShafts }, part);
  return section(labelOf('span', part), { kind: 'table', rows });
}

/** The load on each bearing in each phase, as it counts against the ratings. There is a row for each bearing. */
export function phaseTable({ part, axis, scenario: { cycle } }: Evaluation): Block[] {
  if (!cycle || !axis?.loading) return [];
  const { bushes, meansN } = axis.loading;
  const bends = axis.shaft.beam !== undefined;
  const phases = [...cycle.phases.entries()].filter(([, { share }], _, { length: count }) => share > 0 && count > 1);
  const head = [
    '',
    ...phases.map(([, phase]) => `${phaseName(phase, cycle.phases)} (${percent(phase.share)})`),
    t('Mean load'),
    t('Peak load'),
    ...(bends ? [t('Peak on rigid shafts')] : []),
  ];
  const rows = bushes.map(({ meanLoadN, peakLoadN, rigidPeakLoadN }, bush) => [
    labelOf(`carriage.bushes.${bush}`, part),
    ...[
      ...phases.map(([index]) => meansN[index]?.[bush] ?? 0),
      meanLoadN,
      peakLoadN,
      ...(bends ? [rigidPeakLoadN] : []),
    ].map((loadN) => force(Number(loadN.toFixed(6)))),
  ]);
  return [{ kind: 'table', head, rows }];
}

/** What each axis of a stack adds to the movement at the tool point, and how it rings alone, so that one sees which to stiffen. */
export function sharesTable({
  axes = [],
  toolDeflectionMm = 0,
  toolPlayMm = 0,
  naturalFrequencyHz = 0,
}: Assessment): Block[] {
  const withShare = (text: string, share: number): string => `${text} (${percent(share)})`;
  const mm = (value: number | undefined, total: number): string =>
    value && total ? withShare(length(value, 3), value / total) : '–';
  const rows = axes.map((axis, index) => [
    `${axis.name ?? (index === 0 ? t('This axis') : t('Carried axis {0}', index))} · ${axis.partNumber}`,
    mm(axis.toolDeflectionMm, toolDeflectionMm),
    mm(axis.toolPlayMm, toolPlayMm),
    axis.naturalFrequencyHz
      ? withShare(frequency(axis.naturalFrequencyHz, 3), (naturalFrequencyHz / axis.naturalFrequencyHz) ** 2)
      : '–',
  ]);
  const head = [t('Axis'), t('Tool point movement'), t('Play at the tool point'), t('Natural frequency')];
  return rows.length > 0 ? [{ kind: 'table', head, rows }] : [];
}
