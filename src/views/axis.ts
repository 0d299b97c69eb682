import type { Assessment } from '../core/assess';
import type { Span } from '../core/axis/bending';
import type { Carriage } from '../core/axis/carriage';
import type { Evaluation } from '../core/evaluate';
import { acceleration, force, length, mass, number, percent, stress, topSpeed } from '../core/format';
import { t } from '../core/l10n';
import { section, type Block } from './blocks';
import { cyclePicture } from './pictures/cycle';
import { shaftPicture } from './pictures/shaft';
import type { Picture } from './pictures/svg';

export function mountingText(mounting: Carriage['mounting']): string {
  return { horizontal: t('Horizontal'), ceiling: t('On a ceiling'), wall: t('On a wall'), vertical: t('Vertical') }[
    mounting
  ];
}

export function endsText(ends: Span['ends']): string {
  return { supported: t('simply supported ends'), fixed: t('fixed ends'), rail: t('on a rail') }[ends];
}

export function duringText(during: Carriage['masses'][number]['during']): string {
  return { both: t('both ways'), out: t('on the way out'), back: t('on the way back') }[during];
}

export function axesText(): string {
  return t(
    'From the centre of the bushes, x runs along the travel (upward when vertical), y across the shafts (downward on a wall), and z from the shafts toward the table. The way out is toward +x. Fz is positive pressing onto the shafts.',
  );
}

/** The bent shaft and the cycle, each in red only if it is at fault. */
export function motionPictures(evaluation: Evaluation, { findings, bushes }: Assessment): (Picture | undefined)[] {
  return [
    shaftPicture(
      evaluation,
      findings.some(({ code }) => code === 'shaft-bend'),
    ),
    cyclePicture(evaluation, bushes?.[evaluation.loading?.worst ?? 0]?.passes === false),
  ];
}

export function carriageBlocks(carriage: Carriage): Block[] {
  const { mounting, shafts, bushesPerShaft, bushSpacingMm, shaftSpacingMm, drive, masses, forces } = carriage;
  const { accelerationMS2, topSpeedMS, friction } = carriage;
  const spaced = (count: number, spacingMm: number): string =>
    count === 2 ? t('2, {0} apart', length(spacingMm)) : '1';
  const layout = [
    [t('Mounting'), mountingText(mounting)],
    [t('Shafts'), spaced(shafts, shaftSpacingMm)],
    [t('Bushes on each shaft'), spaced(bushesPerShaft, bushSpacingMm)],
    [t('Drive'), `Yd ${length(drive.y)}, Zd ${length(drive.z)}`],
    [t('Acceleration'), accelerationMS2 ? acceleration(accelerationMS2) : t('not given')],
    ...(topSpeedMS ? [[t('Top speed'), topSpeed(topSpeedMS)]] : []),
    ...(friction === undefined ? [] : [[t('Friction coefficient'), number(friction)]]),
  ];
  const place = ({ x, y, z, during }: Omit<Carriage['masses'][number], 'massKg'>): string[] => [
    ...[x, y, z].map((mm) => length(mm)),
    duringText(during),
  ];
  const loads = [
    ...masses.map((each, index) => [t('Mass {0}', index + 1), mass(each.massKg), ...place(each)]),
    ...forces.map((each, index) => [
      t('Force {0}', index + 1),
      `Fx ${force(each.fx)}, Fy ${force(each.fy)}, Fz ${force(each.fz)}`,
      ...place(each),
    ]),
  ];
  return section(
    t('Carriage'),
    { kind: 'text', text: axesText() },
    { kind: 'table', rows: layout },
    { kind: 'table', head: [t('Load'), t('Value'), 'X', 'Y', 'Z', t('Acts')], rows: loads },
  );
}

export function spanBlocks({ lengthMm, ends, maxDeflectionMm, maxStressMPa }: Span): Block[] {
  const rows = [
    ...(lengthMm < Infinity ? [[t('Span between supports'), length(lengthMm)]] : []),
    [t('Shaft support'), endsText(ends)],
    ...(maxDeflectionMm ? [[t('Largest deflection allowed'), length(maxDeflectionMm)]] : []),
    ...(maxStressMPa ? [[t('Largest stress allowed'), stress(maxStressMPa)]] : []),
  ];
  return section(t('Shafts'), { kind: 'table', rows });
}

/** The load on each bush in each phase, as it counts against the ratings. */
export function phaseTable({ scenario: { cycle }, loading }: Evaluation): Block[] {
  if (!cycle || !loading) return [];
  const { bushes, loadsN } = loading;
  const head = [t('Phase'), t('Share of travel'), ...bushes.map((_, index) => t('Bush {0}', index + 1))];
  const rows = [
    ...cycle.phases.flatMap(({ name, share }, index) =>
      share > 0 ? [[name, percent(share), ...(loadsN[index] ?? []).map((loadN) => force(loadN))]] : [],
    ),
    [t('Mean load'), '', ...bushes.map(({ meanLoadN }) => force(meanLoadN))],
    [t('Peak load'), '', ...bushes.map(({ peakLoadN }) => force(peakLoadN))],
  ];
  return [{ kind: 'table', head, rows }];
}
