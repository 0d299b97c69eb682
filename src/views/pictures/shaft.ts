import { isVertical } from '../../core/design/carriage';
import { linesOf } from '../../core/mechanics/bending';
import { placeOf } from '../../core/mechanics/structure';
import { dimensionMm } from '../../core/catalog/catalog';
import type { Evaluation } from '../../core/rating/evaluate';
import { length, number } from '../../core/format';
import { t } from '../../core/l10n';
import { VIEW } from './projection';
import {
  BLUE,
  DASHED,
  dimension,
  label,
  line,
  picture,
  polygon,
  polyline,
  rect,
  RED,
  THIN,
  tint,
  type Picture,
  type Pixel,
} from './svg';

const [LEFT, RIGHT, LEVEL, HEIGHT] = [22, VIEW.width - 22, 74, 172];
/** The largest deflection is drawn this long, unless it is longer to scale. */
const SAG = 28;

/** The most bent shaft, with the carriage where it bends it most. */
export function shaftPicture({ part, axis, scenario }: Evaluation, fails: boolean): Picture | undefined {
  const { machine, bending } = axis?.solution ?? {};
  const [shaft, deflection] = [machine?.beam, bending?.deflection];
  if (!machine || !shaft || !deflection?.equilibrium) return undefined;
  const deflectionMm = deflection.size;
  const [radial, lateral] = linesOf(machine, shaft, deflection, deflection.equilibrium);
  // The line is seen in the plane of its largest deflection.
  const sagAt = (atMm: number): number =>
    (radial.deflectionMm(atMm) * radial.deflectionMm(deflection.atMm) +
      lateral.deflectionMm(atMm) * lateral.deflectionMm(deflection.atMm)) /
    deflectionMm ** 2;
  const shaftsMove = shaft.ends === 'plate';
  // A moving shaft ends in the middle of its far bush, whose other half needs room too.
  const overMm = shaftsMove ? (dimensionMm(part, 'L') ?? 0) / 2 : 0;
  const scale = (RIGHT - LEFT) / (shaft.lengthMm + overMm);
  const xOf = (atMm: number): number => LEFT + (atMm + overMm) * scale;
  const yOf = (atMm: number): number => LEVEL + SAG * sagAt(atMm);
  const points = Array.from({ length: 81 }, (_, step): Pixel => [
    xOf((shaft.lengthMm * step) / 80),
    yOf((shaft.lengthMm * step) / 80),
  ]);

  const support = (x: number, side: number): string =>
    shaft.ends !== 'supported'
      ? rect([x + (side < 0 ? -9 : 0), yOf(side < 0 ? 0 : shaft.lengthMm) - 12], 9, 24, tint(undefined, 0.35))
      : polygon(
          [
            [x, LEVEL + 2],
            [x - 7, LEVEL + 15],
            [x + 7, LEVEL + 15],
          ],
          tint(undefined, 0.35),
        );
  const carriage = scenario.cycle?.carriage;
  const width = Math.max(5, (dimensionMm(part, 'L') ?? 0) * scale);
  const placesMm = (machine.layout.shafts[deflection.shaft] ?? []).map(
    (bush) => placeOf(machine, bush, deflection.travelMm).atMm,
  );
  const bushes = placesMm.map((atMm) =>
    rect([xOf(atMm) - width / 2, yOf(atMm) - 6], width, 12, { ...tint(BLUE, 0.45), rx: 2 }),
  );
  const x = xOf(deflection.atMm);
  const { strokeMm, startMm, layout } = machine;
  const middleMm = startMm + (layout.toMm - layout.fromMm) / 2;
  const [first, last] = carriage?.mounting === 'vertical' ? [t('bottom'), t('top')] : [t('top'), t('bottom')];
  const ends = isVertical(carriage?.mounting)
    ? [label([LEFT, LEVEL - 18], first), label([RIGHT, LEVEL - 18], last)]
    : [];
  const shapes = [
    line([LEFT, LEVEL], [RIGHT, LEVEL], { ...THIN, ...DASHED }),
    shaftsMove ? '' : support(LEFT, -1),
    shaft.ends === 'cantilever' ? '' : support(RIGHT, 1),
    polyline(points, { 'stroke-width': 2.5, stroke: fails ? RED : undefined }),
    ...bushes,
    ...ends,
    line([x, LEVEL], [x, LEVEL + SAG + 8], THIN),
    label(
      [Math.min(Math.max(x, 64), VIEW.width - 64), LEVEL + SAG + 20],
      `${fails ? '✕ ' : ''}δ ${length(deflectionMm, 3)}`,
      'middle',
      { 'font-weight': 600 },
    ),
    strokeMm && !shaftsMove
      ? dimension([xOf(middleMm), 36], [xOf(middleMm + strokeMm), 36], { y: 24 }, `${t('Stroke')} ${length(strokeMm)}`)
      : '',
    dimension(
      [xOf(0), LEVEL + 18],
      [RIGHT, LEVEL + 18],
      { y: HEIGHT - 24 },
      `${shaftsMove ? t('Shaft') : t('Span')} ${length(shaft.lengthMm)}`,
    ),
  ];
  const title = t(
    'The most bent shaft at its worst position, with the bending drawn {0} times its size',
    number(SAG / (deflectionMm * scale), 2),
  );
  return picture(title, VIEW.width, HEIGHT, shapes);
}
