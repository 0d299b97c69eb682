import type { Evaluation } from '../../core/rating/evaluate';
import type { Fit, RangeUm } from '../../core/rating/fits';
import { force, LIFE_UNITS, lifeText, number, rangeText, rpm, signed } from '../../core/format';
import { shortLabelOf } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { exceeds } from '../../core/compare';
import { pitchDiameterMm } from '../../core/duty/motion';
import { linearAxis, logAxis, operatingPoint, plot, PLOT, toY } from './plot';
import { BLUE, DASHED, GREEN, label, line, picture, polygon, rect, RED, tint, type Picture, type Pixel } from './svg';

/** Life against load. On log axes the cube law is a straight line through the operating point. */
export function lifeChart({ part, duty, life, lifeCheck }: Evaluation): Picture | undefined {
  const unit = lifeCheck?.unit ?? (life?.hours ? 'hours' : 'km');
  const symbols = { hours: 'h', km: 'km', cycles: t('cycles'), years: t('years'), revolutions: '' };
  const reached = life?.[unit];
  if (!life || !reached || !duty.loadN) return undefined;
  const { factor, symbol } = force.unit();
  const load = duty.loadN / factor;
  const allowed = lifeCheck ? load * Math.cbrt(reached / lifeCheck.required) : load;
  const x = logAxis(`${shortLabelOf('load', part)} (${symbol})`, [load / 1.5, load * 1.5, allowed]);
  const y = logAxis(`${t('Life')} (${symbols[unit]})`, [reached / 10, reached * 10, lifeCheck?.required ?? reached]);
  const { frame, at } = plot(x, y);

  const loadFor = (value: number): number => load * Math.cbrt(reached / value);
  const ends = [
    Math.max(x.ticks[0] ?? load, loadFor(y.ticks.at(-1) ?? reached)),
    Math.min(x.ticks.at(-1) ?? load, loadFor(y.ticks[0] ?? reached)),
  ];
  const [from = at(load, reached), to = from] = ends.map((end) => at(end, reached * (load / end) ** 3));
  const shapes = [frame, line(from, to, { stroke: BLUE, 'stroke-width': 2 })];
  const passes = !lifeCheck || !exceeds(lifeCheck.required, reached);
  const point = at(load, reached);
  if (lifeCheck) {
    const level = toY(y, lifeCheck.required);
    const [side, anchor] = point[0] > 225 ? ([PLOT.left + 4, 'start'] as const) : ([PLOT.right - 4, 'end'] as const);
    shapes.push(
      line([PLOT.left, level], [PLOT.right, level], { stroke: RED, ...DASHED }),
      label([side, level + (point[0] > 225 ? -4 : 13)], t('Life required'), anchor),
    );
  }
  shapes.push(
    operatingPoint(
      point,
      `${force(duty.loadN)}, ${unit === 'hours' ? lifeText(life) : LIFE_UNITS[unit](reached)}`,
      passes,
    ),
  );
  return picture(t('Life of {0} against load', part.partNumber), PLOT.width, PLOT.height, shapes);
}

/** Where a stroke bush may run: under the DN line of its lubricant, and within the limits of n and of S·n1. */
export function speedChart({ part, duty, motion, dn = 0 }: Evaluation): Picture | undefined {
  const limits = part.limits.dn;
  if (!limits) return undefined;
  const dm = pitchDiameterMm(part);
  const maxRpm = part.maxRpm ?? limits.oil / dm;
  const maxRate = part.limits.strokeRateMmPerMin ?? limits.oil / 10;
  const x = linearAxis(`${t('Stroke rate S·n1')} (mm/min)`, 0, Math.max(maxRate, motion.movingRateMmPerMin) * 1.05);
  const y = linearAxis(`${t('Rotation')} (rpm)`, 0, Math.max(maxRpm, motion.rpm) * 1.15);
  const { frame, at } = plot(x, y);

  const region = (limit: number): Pixel[] => {
    const [top, right] = [Math.min(maxRpm, limit / dm), Math.min(maxRate, limit / 10)];
    const knee = Math.min(right, (limit - dm * top) / 10);
    return [at(0, 0), at(0, top), at(knee, top), at(right, Math.min(top, (limit - 10 * right) / dm)), at(right, 0)];
  };
  const key = (offset: number, text: string, look: ReturnType<typeof tint>): string =>
    rect([PLOT.right - offset, PLOT.top + 6], 10, 10, look) +
    label([PLOT.right - offset + 14, PLOT.top + 15], text, 'start');
  const [oil, grease] = [{ ...tint(BLUE), ...DASHED }, tint(GREEN, 0.3)];
  const passes =
    !exceeds(dn, limits[duty.lube ?? 'grease']) &&
    !exceeds(motion.rpm, maxRpm) &&
    !exceeds(motion.movingRateMmPerMin, maxRate);
  const shapes = [
    frame,
    polygon(region(limits.oil), oil),
    polygon(region(limits.grease), grease),
    key(116, t('grease'), grease),
    key(44, t('oil'), oil),
    dn ? operatingPoint(at(motion.movingRateMmPerMin, motion.rpm), `${rpm(motion.rpm)}, DN ${number(dn)}`, passes) : '',
  ];
  return picture(t('Speeds allowed for {0}', part.partNumber), PLOT.width, PLOT.height, shapes);
}

/** The tolerance bands of a fit, and the clearance that they leave, against zero and the negative limit. */
export function fitChart(fit: Fit | undefined, negativeLimitUm?: number): Picture | undefined {
  if (!fit?.seatUm) return undefined;
  const onShaft = fit.seat === 'shaft';
  const tooTight =
    negativeLimitUm !== undefined && fit.clearanceUm !== undefined && fit.clearanceUm.min < negativeLimitUm;
  const bands: [string, RangeUm | undefined, string][] = [
    [onShaft ? t('Bore') : t('Outside'), fit.bushUm, BLUE],
    [`${onShaft ? t('Shaft') : t('Housing')} ${fit.fit}`, fit.seatUm, BLUE],
    [t('Clearance'), fit.clearanceUm, tooTight ? RED : GREEN],
  ];
  const values = [0, negativeLimitUm ?? 0, ...bands.flatMap(([, range]) => (range ? [range.min, range.max] : []))];
  const y = linearAxis('µm', Math.min(...values) - 2, Math.max(...values) + 2);
  const slot = (PLOT.right - PLOT.left) / bands.length;
  const shapes = [plot(undefined, y).frame, line([PLOT.left, toY(y, 0)], [PLOT.right, toY(y, 0)])];
  bands.forEach(([name, range, colour], index) => {
    if (!range) return;
    const middle = PLOT.left + slot * (index + 0.5);
    shapes.push(
      rect([middle - 20, toY(y, range.max)], 40, toY(y, range.min) - toY(y, range.max), tint(colour, 0.4)),
      label([middle, PLOT.bottom + 15], name, 'middle', { 'font-weight': 600 }),
      label([middle, PLOT.bottom + 30], rangeText(range)),
    );
  });
  if (negativeLimitUm !== undefined) {
    const level = toY(y, negativeLimitUm);
    shapes.push(
      line([PLOT.left, level], [PLOT.right, level], { stroke: RED, ...DASHED }),
      label([PLOT.left + 4, level + 12], t('Clearance limit {0} µm', signed(negativeLimitUm)), 'start'),
    );
  }
  return picture(onShaft ? t('Fit on the shaft') : t('Fit in the housing'), PLOT.width, PLOT.height, shapes);
}
