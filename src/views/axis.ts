import type { Assessment } from '../core/assess';
import type { Acting, Carriage } from '../core/design/carriage';
import type { Part } from '../core/catalog/catalog';
import { termsOf } from '../core/catalog/terms';
import { phaseName } from '../core/explanation/axis-working';
import type { Evaluation } from '../core/rating/evaluate';
import { labelOf } from '../core/design/fields';
import { force, frequency, length, percent } from '../core/format';
import { t } from '../core/l10n';
import type { Block } from './blocks';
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

/** The load on each bearing in each phase, as it counts against the ratings. There is a row for each bearing. */
export function phaseTable({ part, axis, scenario: { cycle } }: Evaluation): Block[] {
  if (!cycle || !axis?.loading) return [];
  const { bushes, meansN } = axis.loading;
  const bends = axis.shaft.beam !== undefined;
  const phases = [...cycle.phases.entries()].filter(([, { share }], _, { length: count }) => share > 0 && count > 1);
  const head = [
    labelOf('carriage.bushes', part),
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
