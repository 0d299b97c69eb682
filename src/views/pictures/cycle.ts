import { highestOf } from '../../core/axis/cycle';
import { countedLoadsN } from '../../core/rating/loading';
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

/** The speed, and the load on the worst bush, over the time of one round trip. */
export function cyclePicture({ axis, bush: worst = 0, motion }: Evaluation, fails: boolean): Picture | undefined {
  const { cycle, loading } = axis ?? {};
  const profile = cycle?.profile;
  if (!profile || !loading) return undefined;
  const { meanLoadN = 0 } = loading.bushes[worst] ?? {};
  // Each phase's loads in the order of time. There are several only where the shafts move.
  const loadsN = cycle.phases.map(({ way, samples }) => {
    const along = samples
      .filter(({ weight }) => weight > 0)
      .map(({ cases }) => highestOf(cases, ({ bushes }) => countedLoadsN(bushes, loading)[worst] ?? 0));
    return way === 'out' ? along : along.reverse();
  });
  const peakLoadN = Math.max(...loadsN.flat());
  const rampS = profile.topSpeedMS / profile.accelerationMS2;
  const halfS = profile.strokeTimeS + dwellS(motion);
  const xOf = (timeS: number): number => LEFT + ((RIGHT - LEFT) * timeS) / (2 * halfS);
  const yOf = (loadN: number): number => LOAD.zero - (peakLoadN && (LOAD.reach * loadN) / peakLoadN);

  const speeds: Pixel[] = [];
  const loads: Pixel[] = [];
  for (const way of [0, 1]) {
    const times = [0, rampS, profile.strokeTimeS - rampS, profile.strokeTimeS, halfS].map((timeS) =>
      xOf(way * halfS + timeS),
    );
    times.forEach((x, index) =>
      speeds.push([x, SPEED.zero + (index === 1 || index === 2 ? SPEED.reach * (way ? 1 : -1) : 0)]),
    );
    // Accelerating, steady, braking, and waiting under the steady load.
    [0, 1, 2, 1].forEach((phase, index) => {
      const [from = 0, to = 0] = times.slice(index);
      const along = loadsN[3 * way + phase] ?? [];
      const shown = index === 3 || along.length === 1 ? [along.at(-1), along.at(-1)] : along;
      if (to - from > 1e-4)
        loads.push(
          ...shown.map((loadN = 0, step): Pixel => [from + ((to - from) * step) / (shown.length - 1), yOf(loadN)]),
        );
    });
  }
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
    heading(LOAD.zero - LOAD.reach - 8, `${t('Load on bush {0}', worst + 1)} · ${t('mean {0}', force(meanLoadN, 3))}`),
    polygon([[LEFT, LOAD.zero], ...loads, [RIGHT, LOAD.zero]], { ...tint(colour, 0.2), stroke: 'none' }),
    polyline(loads, { stroke: colour, 'stroke-width': 1.5 }),
    line([LEFT, yOf(meanLoadN)], [RIGHT, yOf(meanLoadN)], { ...THIN, ...DASHED }),
    line([LEFT, LOAD.zero], [RIGHT, LOAD.zero], THIN),
    peakLoadN ? value(yOf(peakLoadN), force(peakLoadN, 3)) : '',
    value(LOAD.zero, '0'),
    label([xOf(halfS), LOAD.zero + 14], seconds(halfS)),
    label([RIGHT, LOAD.zero + 14], seconds(2 * halfS), 'end'),
  ];
  return picture(t('The speed, and the load on the worst bush, over one round trip'), VIEW.width, HEIGHT, shapes);
}
