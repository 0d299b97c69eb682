import type { Carriage } from '../axis/carriage';
import type { Catalog, Part } from '../catalog/catalog';
import { housingBoreMm } from '../fits';
import * as format from '../format';
import { inSentence, t } from '../l10n';
import type { Scenario } from '../scenario';
import { isAlike, isSameVariant } from './select';

/** New values for a design, by their dotted paths. */
export interface Change {
  text: () => string;
  values: Record<string, string | number>;
}

/** One thing that the designer controls: its round values in one direction, the nearest first. */
export interface Lever {
  changes: Change[];
  /** Neighbours are much alike, so a search may skip ahead. */
  gradual?: boolean;
}

/** A hundred round figures a decade: 1, 1.05 … 1.95, 2, 2.1 … 9.9, 10. */
function roundFigure(index: number): number {
  const decade = Math.floor(index / 100);
  const step = index - 100 * decade;
  return Number(`${step < 20 ? 100 + 5 * step : 10 * step}e${decade - 2}`);
}

/** The round figures from just past `from` to `to`. */
function roundFigures(from: number, to: number): number[] {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const [first, last] = [100 * Math.floor(Math.log10(low)), 100 * Math.ceil(Math.log10(high))];
  const all = Array.from({ length: last - first + 1 }, (_, index) => roundFigure(first + index));
  const within = all.filter((figure) => figure >= low && figure <= high && Math.abs(figure - from) > 1e-9 * from);
  return from < to ? within : within.reverse();
}

const [UP, DOWN] = [20, 1 / 100];

/** Figures are round in the units that the user sees, and are written in them. */
function scaling(
  path: string,
  name: string,
  now: number | undefined,
  quantity: format.Quantity,
  ...reaches: number[]
): Lever[] {
  if (!now) return [];
  const { factor, symbol } = quantity.unit();
  const size = Math.abs(now) / factor;
  return reaches.map((reach) => ({
    gradual: true,
    changes: roundFigures(size, size * reach).map((figure) => ({
      values: { [path]: `${Math.sign(now) * figure} ${symbol}` },
      text: () =>
        reach > 1
          ? t('{0} of {1} or more', name, quantity(figure * factor))
          : t('{0} of at most {1}', name, quantity(figure * factor)),
    })),
  }));
}

/** Moves a coordinate toward where it would have no lever, in round steps. */
function shifting(path: string, name: string, nowMm: number, targetMm: number): Lever[] {
  const { factor, symbol } = format.length.unit();
  const [from, to] = [nowMm / factor, targetMm / factor];
  if (Math.abs(nowMm - targetMm) < 1) return [];
  const step = 10 ** Math.ceil(Math.log10(Math.abs(to - from) / 250));
  const way = Math.sign(to - from);
  const first = way * (Math.floor((way * from) / step + 1e-9) + 1);
  const changes = Array.from({ length: Math.floor(way * (to / step - first) + 1e-9) + 1 }, (_, index) => {
    const figure = Number(((first + way * index) * step).toPrecision(10));
    return {
      values: { [path]: `${figure} ${symbol}` },
      text: () => t('{0} at {1} = {2}', name, path.slice(-1), format.length(figure * factor)),
    };
  });
  return [{ changes, gradual: true }];
}

function choosing(applies: boolean, path: string, value: string, text: () => string): Lever[] {
  return applies ? [{ changes: [{ values: { [path]: value }, text }] }] : [];
}

/** Another part, with the diameters in the duty brought along. */
function changeOfPart(to: Part, { duty: { shaft, housing } }: Scenario, text: () => string): Change {
  const values: Change['values'] = { part: to.partNumber };
  if (shaft?.diameterMm) values['duty.shaft'] = `${to.boreMm}${shaft.fit ?? ''}`;
  if (housing?.diameterMm && housingBoreMm(to)) values['duty.housing'] = `${housingBoreMm(to)}${housing.fit ?? ''}`;
  return { values, text };
}

function partLevers(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const sizes = catalog.parts
    .filter((other) => other !== part && isSameVariant(other, part))
    .sort((a, b) => Math.abs(a.boreMm - part.boreMm) - Math.abs(b.boreMm - part.boreMm))
    .map((to) => changeOfPart(to, scenario, () => t('shafts of {0} ({1})', format.length(to.boreMm), to.partNumber)));
  const sameBore = catalog
    .offered()
    .filter((other) => other.boreMm === part.boreMm && other !== part)
    .sort((a, b) => Number(isAlike(b, part)) - Number(isAlike(a, part)) || (a.massG ?? 1e9) - (b.massG ?? 1e9));
  const [open, closed] = [true, false].map((wanted) => sameBore.filter((other) => Boolean(other.open) === wanted));
  const types = ((part.open ? sameBore : closed) ?? []).map((to) =>
    changeOfPart(to, scenario, () => t('{0} on the same shafts', to.partNumber)),
  );
  const onRails = [...(part.open ? [part] : []), ...(open ?? [])].map((to): Change => {
    const { values, text } = changeOfPart(to, scenario, () => t('shafts on rails ({0})', to.partNumber));
    return { text, values: { ...values, 'span.ends': 'rail' } };
  });
  const bends = scenario.span !== undefined && scenario.span.ends !== 'rail';
  return [{ changes: sizes }, { changes: types }, { changes: bends ? onRails : [] }];
}

/** Of many masses and forces, the largest of each is the one to change. */
function carriageLevers({
  bushSpacingMm,
  shaftSpacingMm,
  accelerationMS2,
  topSpeedMS,
  masses,
  forces,
  drive,
  mounting,
}: Carriage): Lever[] {
  const heaviest = masses.toSorted((a, b) => b.massKg - a.massKg)[0];
  const [strongest] = forces
    .flatMap((force, index) => (['fx', 'fy', 'fz'] as const).map((key) => ({ index, key, valueN: force[key] })))
    .sort((a, b) => Math.abs(b.valueN) - Math.abs(a.valueN));
  const levers = [
    ...scaling('carriage.bushSpacing', t('bush spacing'), bushSpacingMm, format.length, UP, DOWN),
    ...scaling('carriage.shaftSpacing', t('shaft spacing'), shaftSpacingMm, format.length, UP),
    ...scaling('carriage.acceleration', t('acceleration'), accelerationMS2, format.acceleration, DOWN, UP),
    ...scaling('carriage.topSpeed', t('a top speed'), topSpeedMS, format.topSpeed, DOWN, UP),
  ];
  if (heaviest) {
    const index = masses.indexOf(heaviest);
    const [path, name] = [`carriage.masses.${index}`, inSentence(t('Mass {0}', index + 1))];
    levers.push(
      ...scaling(`${path}.mass`, name, heaviest.massKg, format.mass, DOWN),
      ...shifting(`${path}.x`, name, heaviest.x, 0),
      ...shifting(`${path}.y`, name, heaviest.y, mounting === 'vertical' ? drive.y : 0),
      ...shifting(`${path}.z`, name, heaviest.z, mounting === 'wall' ? 0 : drive.z),
      ...shifting('carriage.drive.y', t('the drive'), drive.y, heaviest.y),
      ...shifting('carriage.drive.z', t('the drive'), drive.z, heaviest.z),
    );
  }
  if (strongest) {
    const { index, key, valueN } = strongest;
    const name = `${inSentence(t('Force {0}', index + 1))} (F${key.slice(1)})`;
    levers.push(...scaling(`carriage.forces.${index}.${key}`, name, valueN, format.force, DOWN));
  }
  return levers;
}

/** All that the designer controls: first the parts and their places, then what the machine is asked to do. */
export function leversOf(part: Part, scenario: Scenario, catalog: Catalog): Lever[] {
  const { duty, cycle, steps, span } = scenario;
  const bends = span !== undefined && span.ends !== 'rail';
  const { hardnessHrc = Infinity } = duty;
  const advisedHrc = part.limits.shaftHardnessHrc ?? 0;
  return [
    ...partLevers(part, scenario, catalog),
    ...scaling('span.length', t('a span'), span?.lengthMm === Infinity ? 0 : span?.lengthMm, format.length, DOWN, UP),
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
