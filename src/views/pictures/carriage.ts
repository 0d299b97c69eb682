import { bushPositions } from '../../core/axis/carriage';
import type { Cycle } from '../../core/axis/cycle';
import { force, mass } from '../../core/format';
import { t } from '../../core/l10n';
import {
  arrowhead,
  BLUE,
  circle,
  DASHED,
  GREEN,
  label,
  line,
  picture,
  polygon,
  rect,
  RED,
  THIN,
  tint,
  type Picture,
  type Point,
} from './svg';

const [WIDTH, HEIGHT] = [360, 250];

/** The carriage seen from above its shafts, to scale, with the mean and peak load at each bush. */
export function carriagePicture({ carriage, bushes }: Cycle): Picture {
  const positions = bushPositions(carriage);
  const everything = [...positions, ...carriage.masses, ...carriage.forces, { x: 0, y: carriage.drive.y }];
  const extent = (axis: 'x' | 'y'): [middle: number, size: number] => {
    const values = everything.map((point) => point[axis]);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return [(min + max) / 2, Math.max(max - min, 1)];
  };
  const [[middleX, sizeX], [middleY, sizeY]] = [extent('x'), extent('y')];
  const scale = Math.min(210 / sizeX, 140 / sizeY);
  const at = ({ x, y }: { x: number; y: number }): Point => [
    WIDTH / 2 + (x - middleX) * scale,
    118 - (y - middleY) * scale,
  ];

  const [plateLeft, plateTop] = at({ x: -carriage.bushSpacingMm / 2, y: carriage.shaftSpacingMm / 2 });
  const shapes = [
    rect([plateLeft - 22, plateTop - 13], carriage.bushSpacingMm * scale + 44, carriage.shaftSpacingMm * scale + 26, {
      ...tint(undefined, 0.06),
      ...THIN,
      rx: 4,
    }),
  ];
  for (const y of new Set(positions.map((position) => at(position)[1])))
    shapes.push(line([8, y], [WIDTH - 8, y], { 'stroke-width': 3, 'stroke-opacity': 0.35 }));
  const driveY = at({ x: 0, y: carriage.drive.y })[1];
  shapes.push(
    line([8, driveY], [WIDTH - 8, driveY], { ...THIN, ...DASHED }),
    label([8, driveY - 5], t('Drive'), 'start'),
  );

  const worst = Math.max(...bushes.map(({ meanLoadN }) => meanLoadN));
  positions.forEach((position, index) => {
    const [x, y] = at(position);
    const { meanLoadN = 0, peakLoadN = 0 } = bushes[index] ?? {};
    const anchor = position.x === 0 ? 'middle' : position.x > 0 ? 'start' : 'end';
    const [textX, textY] = [x - Math.sign(position.x) * 8, position.y < 0 ? y + 27 : y - 31];
    shapes.push(
      rect([x - 15, y - 8], 30, 16, { ...tint(meanLoadN === worst ? RED : BLUE, 0.45), rx: 2 }),
      label([x, y + 4], String(index + 1)),
      label([textX, textY], force(meanLoadN), anchor, { 'font-weight': 600 }),
      label([textX, textY + 12], t('peak {0}', force(peakLoadN)), anchor),
    );
  });
  const heaviest = Math.max(...carriage.masses.map(({ massKg }) => massKg));
  for (const each of carriage.masses) {
    const [x, y] = at(each);
    const radius = 4 + 6 * Math.sqrt(each.massKg / heaviest);
    shapes.push(circle([x, y], radius, tint(GREEN, 0.5)), label([x + radius + 3, y - 3], mass(each.massKg), 'start'));
  }
  for (const each of carriage.forces) {
    const [x, y] = at(each);
    shapes.push(
      polygon(
        [
          [x, y - 6],
          [x + 6, y],
          [x, y + 6],
          [x - 6, y],
        ],
        tint(undefined, 0.6),
      ),
      label([x - 9, y + 14], force(Math.hypot(each.fx, each.fy, each.fz)), 'end'),
    );
  }
  const origin: Point = [12, HEIGHT - 8];
  const tips: [Point, string][] = [
    [[40, HEIGHT - 8], 'x'],
    [[12, HEIGHT - 34], 'y'],
  ];
  for (const [tip, name] of tips)
    shapes.push(line(origin, tip), arrowhead(origin, tip), label([tip[0] + 4, tip[1] + 4], name, 'start'));
  return picture(t('The carriage from above, with the mean and peak load on each bush'), WIDTH, HEIGHT, shapes);
}
