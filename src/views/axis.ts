import type { Assessment } from '../core/assess';
import type { Acting, Carriage, Force } from '../core/design/carriage';
import type { Point } from '../core/mechanics/layout';
import type { ShaftSpan } from '../core/axis/shaft';
import type { Evaluation } from '../core/rating/evaluate';
import { endsText } from '../core/explanation/shaft-assumptions';
import { labelOf } from '../core/design/fields';
import { acceleration, force, length, mass, moment, number, percent, stress, topSpeed } from '../core/format';
import { t } from '../core/l10n';
import { section, type Block } from './blocks';
import { cyclePicture } from './pictures/cycle';
import { shaftPicture } from './pictures/shaft';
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

export function movingText(moving: Carriage['moving']): string {
  return moving === 'shafts' ? t('the shafts, in fixed bushes') : t('the carriage, on fixed shafts');
}

export function torqueText(isHeld: boolean): string {
  return isHeld ? t('held by a drive or guide') : t('not held');
}

/** `isListed` is for bushes that are placed one by one. */
export function axesText(isListed: boolean): string {
  const origin = isListed
    ? t('Positions are from one origin, of your choice.')
    : t('Positions are from the centre of the bushes.');
  return `${origin} ${t(
    'x runs along the travel (upward when vertical), y across the shafts (downward on a wall), and z from the shafts toward the table. The way out is toward +x. Fz is positive pressing onto the shafts.',
  )}`;
}

/** The bent shaft and the cycle, each in red only if it is at fault. */
export function motionPictures(evaluation: Evaluation, { findings, bushes }: Assessment): (Picture | undefined)[] {
  return [
    shaftPicture(
      evaluation,
      findings.some(({ code }) => code === 'shaft-bend'),
    ),
    cyclePicture(evaluation, bushes?.[evaluation.bush ?? 0]?.passes === false),
  ];
}

/** A row for each field that has a value. */
function fieldRows(values: Record<string, string | false | 0 | undefined>): string[][] {
  return Object.entries(values).flatMap(([path, value]) => (value ? [[labelOf(path), value]] : []));
}

function forceText({ fx, fy, fz, roll, pitch, yaw }: Force): string {
  const moments = Object.entries({ Mr: roll, Mp: pitch, My: yaw }).flatMap(([name, nMm]) =>
    nMm ? `${name} ${moment(nMm)}` : [],
  );
  return [`Fx ${force(fx)}, Fy ${force(fy)}, Fz ${force(fz)}`, ...moments].join(', ');
}

export function carriageBlocks(carriage: Carriage): Block[] {
  const { mounting, inclineDeg, layout, grid, moving, plateMm, tool, drive, masses, forces } = carriage;
  const { accelerationMS2, topSpeedMS, friction } = carriage;
  const spaced = (spacingMm: number): string => (spacingMm ? t('2, {0} apart', length(spacingMm)) : '1');
  const fields = fieldRows({
    'carriage.mounting': mountingText(mounting),
    'carriage.incline': inclineDeg && `${number(inclineDeg)}°`,
    'carriage.moving': movingText(moving),
    'carriage.plate': plateMm !== undefined && length(plateMm),
    'carriage.shafts': grid ? spaced(grid.shaftSpacingMm) : String(layout.shafts.length),
    'carriage.bushesPerShaft': grid && spaced(grid.bushSpacingMm),
    'carriage.torqueHeld': layout.shafts.length === 1 && torqueText(carriage.torqueHeld),
    'carriage.drive.y': length(drive.y),
    'carriage.drive.z': length(drive.z),
    'carriage.acceleration': accelerationMS2 ? acceleration(accelerationMS2) : t('not given'),
    'carriage.topSpeed': topSpeedMS && topSpeed(topSpeedMS),
    'carriage.friction': friction !== undefined && number(friction),
    'carriage.tool.maxDeflection': tool?.maxDeflectionMm && length(tool.maxDeflectionMm),
  });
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
    ...layout.bushes.map((bush, index) => [t('Bush {0}', index + 1), '', ...place(bush), '']),
  ];
  return section(
    t('Carriage'),
    { kind: 'text', text: axesText(!grid) },
    { kind: 'table', rows: fields },
    { kind: 'table', head: [t('Item'), t('Value'), 'X', 'Y', 'Z', t('Acts')], rows: items },
  );
}

export function spanBlocks({ lengthMm, ends, insideMm, maxDeflectionMm, maxStressMPa }: ShaftSpan): Block[] {
  const rows = fieldRows({
    'span.length': lengthMm && length(lengthMm),
    'span.ends': (lengthMm ?? ends === 'rail') && endsText(ends),
    'span.bore': insideMm && length(insideMm),
    'span.maxDeflection': maxDeflectionMm && length(maxDeflectionMm),
    'span.maxStress': maxStressMPa && stress(maxStressMPa),
  });
  return section(t('Shafts'), { kind: 'table', rows });
}

/** The load on each bush in each phase, as it counts against the ratings. */
export function phaseTable({ axis }: Evaluation): Block[] {
  const { cycle, loading } = axis ?? {};
  if (!cycle || !loading) return [];
  const { bushes, loadsN, rareN } = loading;
  const head = [t('Phase'), t('Share of travel'), ...bushes.map((_, index) => t('Bush {0}', index + 1))];
  const rows = [
    ...cycle.phases.flatMap(({ name, share }, index) =>
      share > 0 ? [[name, percent(share), ...(loadsN[index] ?? []).map((loadN) => force(loadN))]] : [],
    ),
    ...(rareN ? [[t('Rarely'), '', ...rareN.map((loadN) => force(loadN))]] : []),
    [t('Mean load'), '', ...bushes.map(({ meanLoadN }) => force(meanLoadN))],
    [t('Peak load'), '', ...bushes.map(({ peakLoadN }) => force(peakLoadN))],
  ];
  return [{ kind: 'table', head, rows }];
}
