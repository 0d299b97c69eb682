import { termsOf } from '../../core/catalog/terms';
import type { Evaluation } from '../../core/rating/evaluate';
import { force, seconds, topSpeed } from '../../core/format';
import { t } from '../../core/l10n';
import { dwellS } from '../../core/duty/motion';
import { VIEW } from './projection';
import {
  BLUE,
  DASHED,
  FAINT,
  label,
  line,
  picture,
  polygon,
  polyline,
  RED,
  THIN,
  tint,
  type Picture,
  type Pixel,
} from './svg';

const [LEFT, RIGHT, HEIGHT] = [62, VIEW.width - 6, 172];
/** The zero line of each chart, and how far from it its highest value is drawn. */
const SPEED = { zero: 44, reach: 26 };
const LOAD = { zero: 152, reach: 54 };

const SHARES = Array.from({ length: 11 }, (_, step) => step / 10);

/** Between values at even steps, at a share of the way from the first to the last. */
function valueAt(values: readonly number[], share: number): number {
  const place = Math.min(Math.max(share, 0), 1) * (values.length - 1);
  const [before = 0, after = before] = values.slice(Math.floor(place));
  return before + (after - before) * (place % 1);
}

/** The speed, and the load on the worst bush, over the time of one round trip. */
export function cyclePicture(evaluation: Evaluation, fails: boolean): Picture | undefined {
  const { part, axis, scenario, bush: worst = 0, motion } = evaluation;
  const profile = scenario.cycle?.profile;
  const loading = axis?.loading;
  if (!profile || !loading) return undefined;
  const { strokeMm, strokeTimeS, topSpeedMS, rampMm, brakeMm } = profile;
  const { meanLoadN = 0 } = loading.bushes[worst] ?? {};
  const halfS = strokeTimeS + dwellS(motion);
  const xOf = (timeS: number): number => LEFT + ((RIGHT - LEFT) * timeS) / (2 * halfS);
  const timesS = [
    0,
    topSpeedMS / profile.accelerationMS2,
    strokeTimeS - topSpeedMS / profile.decelerationMS2,
    strokeTimeS,
    halfS,
  ];
  // How far it has come at a share of the time of accelerating, running steadily, braking and waiting.
  const distancesMm = [
    (share: number): number => rampMm * share ** 2,
    (share: number): number => rampMm + (strokeMm - rampMm - brakeMm) * share,
    (share: number): number => strokeMm - brakeMm * (1 - share) ** 2,
    (): number => strokeMm,
  ];
  const samples = [0, 1].flatMap((way) =>
    distancesMm.flatMap((distanceAt, stage) => {
      const [fromS = 0, toS = 0] = timesS.slice(stage);
      // It waits under the load of steady running.
      const alongN = loading.alongN[3 * way + (stage === 3 ? 1 : stage)]?.[worst] ?? [];
      return (toS - fromS > 1e-9 ? SHARES : []).map((share) => {
        const travelled = distanceAt(share) / strokeMm;
        return {
          x: xOf(way * halfS + fromS + share * (toS - fromS)),
          loadN: valueAt(alongN, way ? 1 - travelled : travelled),
        };
      });
    }),
  );
  const peakLoadN = Math.max(meanLoadN, ...samples.map(({ loadN }) => loadN));
  const yOf = (loadN: number): number => LOAD.zero - (peakLoadN && (LOAD.reach * loadN) / peakLoadN);
  const loads = samples.map(({ x, loadN }): Pixel => [x, yOf(loadN)]);
  const speeds = [0, 1].flatMap((way) =>
    timesS.map((timeS, index): Pixel => [
      xOf(way * halfS + timeS),
      SPEED.zero + (index === 1 || index === 2 ? SPEED.reach * (way ? 1 : -1) : 0),
    ]),
  );
  const { bearing } = termsOf(part);
  const colour = fails ? RED : BLUE;
  const value = (y: number, text: string): string => label([LEFT - 5, y + 4], text, 'end');
  const heading = (y: number, text: string): string => label([LEFT, y], text, 'start', { 'font-weight': 600 });
  const shapes = [
    line([xOf(halfS), 16], [xOf(halfS), LOAD.zero], FAINT),
    heading(11, t('Speed')),
    line([LEFT, SPEED.zero], [RIGHT, SPEED.zero], THIN),
    polygon(speeds, tint(undefined, 0.14)),
    value(SPEED.zero - SPEED.reach + 3, topSpeed(profile.topSpeedMS, profile.topSpeedMS < 0.1 ? 2 : 3)),
    value(SPEED.zero, '0'),
    label([xOf(halfS / 2), SPEED.zero + 14], t('out')),
    label([xOf(1.5 * halfS), SPEED.zero - 6], t('back')),
    heading(
      LOAD.zero - LOAD.reach - 8,
      `${t('Load on {0} {1}', bearing, worst + 1)} · ${t('mean {0}', force(meanLoadN, 3))}`,
    ),
    polygon([[LEFT, LOAD.zero], ...loads, [RIGHT, LOAD.zero]], { ...tint(colour, 0.2), stroke: 'none' }),
    polyline(loads, { stroke: colour, 'stroke-width': 1.5 }),
    line([LEFT, yOf(meanLoadN)], [RIGHT, yOf(meanLoadN)], { ...THIN, ...DASHED }),
    line([LEFT, LOAD.zero], [RIGHT, LOAD.zero], THIN),
    peakLoadN ? value(yOf(peakLoadN), force(peakLoadN, 3)) : '',
    value(LOAD.zero, '0'),
    label([xOf(halfS), LOAD.zero + 14], seconds(halfS)),
    label([RIGHT, LOAD.zero + 14], seconds(2 * halfS), 'end'),
  ];
  return picture(
    t('The speed, and the load on the worst {0}, over one round trip', bearing),
    VIEW.width,
    HEIGHT,
    shapes,
  );
}
