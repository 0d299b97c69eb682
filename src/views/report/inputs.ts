import type { Assessment } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import type { Carriage, Force } from '../../core/design/carriage';
import { labelOf } from '../../core/design/fields';
import type { Scenario } from '../../core/design/scenario';
import type { ShaftSpan } from '../../core/design/span';
import { endsText } from '../../core/explanation/axis-assumptions';
import { acceleration, force, frequency, length, mass, moment, number, stress, topSpeed } from '../../core/format';
import { t } from '../../core/l10n';
import type { Point } from '../../core/mechanics/layout';
import { duringText, mountingText, movingText, torqueText } from '../axis';
import type { Block } from '../blocks';
import { dutyTable } from '../result';

/** The duty, the carriage and the span, a row for each value. */
export function inputTable(scenario: Scenario, part: Part): Block {
  const { cycle, span } = scenario;
  const duty = dutyTable(scenario, part);
  const rows = [...(cycle ? carriageRows(cycle.carriage, part) : []), ...(span ? spanRows(span, part) : [])];
  return { kind: 'table', rows: [...(duty.kind === 'table' ? duty.rows : []), ...rows] };
}

/** A row for each field that has a value. */
function fieldRows(values: Record<string, string | false | 0 | undefined>, part: Part): string[][] {
  return Object.entries(values).flatMap(([path, value]) => (value ? [[labelOf(path, part), value]] : []));
}

function forceText({ fx, fy, fz, roll, pitch, yaw }: Force): string {
  const moments = Object.entries({ Mr: roll, Mp: pitch, My: yaw }).flatMap(([name, nMm]) =>
    nMm ? `${name} ${moment(nMm)}` : [],
  );
  return [`Fx ${force(fx)}, Fy ${force(fy)}, Fz ${force(fz)}`, ...moments].join(', ');
}

function carriageRows(carriage: Carriage, part: Part): string[][] {
  const { mounting, inclineDeg, layout, grid, moving, plateMm, tool, drive } = carriage;
  const { accelerationMS2, decelerationMS2, topSpeedMS, friction, minFrequencyHz } = carriage;
  const spaced = (spacingMm: number): string => (spacingMm ? t('2, {0} apart', length(spacingMm)) : '1');
  return fieldRows(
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
}

function spanRows(span: ShaftSpan, part: Part): string[][] {
  const { lengthMm, startMm, ends, insideMm, maxDeflectionMm, maxStressMPa } = span;
  const ofShafts = {
    'span.ends': (lengthMm ?? ends) && endsText(ends ?? 'supported'),
    'span.bore': insideMm && length(insideMm),
    'span.maxDeflection': maxDeflectionMm && length(maxDeflectionMm),
    'span.maxStress': maxStressMPa && stress(maxStressMPa),
  };
  const values = { 'span.length': lengthMm && length(lengthMm), 'span.start': startMm && length(startMm) };
  return fieldRows(part.form === 'rail' ? values : { ...values, ...ofShafts }, part);
}

const placeOf = ({ x, y, z }: Point): string[] => [x, y, z].map((mm) => length(mm));

/** "+y", for a unit vector along y. */
function directionText(unit: Point): string {
  const axis = (['x', 'y', 'z'] as const).find((each) => unit[each]) ?? 'x';
  return `${unit[axis] < 0 ? '−' : '+'}${axis}`;
}

/** What loads the carriage, and where: its masses and forces, and the axis that it carries. Or else the load steps. */
export function loadTable({ cycle, upper, steps = [] }: Scenario): Block {
  if (!cycle) {
    const rows = steps.map(({ loadN, distance }, index) => [String(index + 1), force(loadN), length(distance)]);
    return { kind: 'table', head: [t('Step'), t('Load'), t('Distance')], rows };
  }
  const { masses, forces, tool } = cycle.carriage;
  const carried = upper && [
    upper.scenario.name ?? labelOf('carriage.carries'),
    t('rides along {0}, facing {1}', directionText(upper.seat.along), directionText(upper.seat.facing)),
    ...placeOf(upper.seat.origin),
    duringText('both'),
  ];
  const rows = [
    ...masses.map((each, index) => [
      [t('Mass {0}', index + 1), each.name].filter(Boolean).join(': '),
      each.spins ? `${mass(each.massKg)}, ${t('turning')}` : mass(each.massKg),
      ...placeOf(each),
      duringText(each.during),
    ]),
    ...forces.map((each, index) => [
      [t('Force {0}', index + 1), each.name].filter(Boolean).join(': '),
      forceText(each),
      ...placeOf(each),
      duringText(each.during),
    ]),
    ...(carried ? [carried] : []),
    // Under a carried axis, the tool point is that axis's.
    ...(tool && !upper ? [[t('Tool point'), '', ...placeOf(tool), '']] : []),
  ];
  return { kind: 'table', head: [t('Item'), t('Value'), 'X', 'Y', 'Z', t('Acts')], rows };
}

/** A row for each bearing, so that sixteen fit on a page: where it is, and what it bears. */
export function bearingTable({ cycle }: Scenario, { bushes = [] }: Assessment, part: Part): Block {
  const rows = (cycle?.carriage.layout.bushes ?? []).map((place, index) => [
    labelOf(`carriage.bushes.${index}`, part),
    ...placeOf(place),
    ...[bushes[index]?.meanLoadN, bushes[index]?.peakLoadN].map((loadN) =>
      loadN === undefined ? '' : force(Number(loadN.toFixed(6))),
    ),
  ]);
  return { kind: 'table', head: [t('Item'), 'X', 'Y', 'Z', t('Mean load'), t('Peak load')], rows };
}
