import { orderOf, soldLengthMm, type Order } from '../core/selection/order';
import type { Catalog, Part } from '../core/catalog/catalog';
import { LENGTH, type Unit } from '../core/duty/units';
import { number } from '../core/format';
import { t } from '../core/l10n';
import type { Scenario } from '../core/design/scenario';
import type { Block } from './blocks';
import { partSummary } from './part';

interface OrderLine {
  item: string;
  count: number;
  description: string;
  /** It is the shaft or the rail, which comes with a set. */
  isGuide?: boolean;
}

/** An order is in the unit in which a part is sold, whatever the units of the page. */
const unitOf = ({ inch }: Part): Unit => (inch ? LENGTH.in : LENGTH.mm);
const sizeOf = (part: Part, mm: number): string => `${number(mm / unitOf(part).factor)} ${unitOf(part).symbol}`;

const joined = (...pieces: (string | false | 0 | undefined)[]): string => pieces.filter(Boolean).join(' · ');

export const orderDescription = (part: Part): string => joined(part.maker, partSummary(part, unitOf(part)));

export function orderTable(part: Part, scenario: Scenario, catalog: Catalog): Block {
  const rows = orderLines(part, scenario, catalog).map(({ item, count, description }) => [
    item,
    `${count}`,
    description,
  ]);
  return { kind: 'table', head: [t('Part'), t('Quantity'), t('Description')], rows };
}

/** The parts to order for an axis: first its bearings, one by one, then shafts or rails, seals and supports. */
export function orderLines(part: Part, scenario: Scenario, catalog: Catalog): OrderLine[] {
  const order = orderOf(part, scenario, catalog);
  const { bushes, shafts, seals, supports } = order;
  const listed = (each: Part, count: number, note?: string): OrderLine => ({
    item: each.set?.of ?? each.partNumber,
    count,
    description: joined(orderDescription(each), note),
  });
  const guide = { ...guideLine(part, order, scenario), count: shafts, isGuide: true };
  if (part.form === 'rail') return [listed(part, bushes), guide];
  return [
    listed(part, bushes),
    guide,
    ...(seals ? [listed(seals.part, seals.count, t('one at each end of a bush, where there is dust'))] : []),
    supports ? listed(supports.part, supports.count) : holderLine(part, order),
  ];
}

/** A rail and a spline shaft are their maker's. A plain shaft must be specified. */
function guideLine(part: Part, order: Order, { span, cycle }: Scenario): Omit<OrderLine, 'count'> {
  const { fit, hardnessHrc, shaftLengthMm, held } = order;
  const size = shaftLengthMm && sizeOf(part, soldLengthMm(part, shaftLengthMm));
  const isGiven = (part.set ?? span?.lengthMm ?? cycle?.carriage.plateMm) !== undefined;
  const long = size && (isGiven ? t('{0} long', size) : t('at least {0} long', size));
  const seats = size && !part.set && held.ends && t('with {0} for each end that is held', sizeOf(part, held.seatMm));
  const diameter = `⌀${sizeOf(part, part.boreMm)}`;
  if (part.form === 'rail')
    return {
      item: part.railNumber ?? t('Rail'),
      description: joined(part.maker, t('Rail of size {0}', part.size), long),
    };
  if (part.form === 'spline')
    return { item: t('Spline shaft'), description: joined(part.maker, diameter, long, seats) };
  const description = joined(
    fit ? `${diameter} ${fit}` : diameter,
    t('{0} HRC or harder', hardnessHrc),
    span?.insideMm && t('hollow, ⌀{0} inside', sizeOf(part, span.insideMm)),
    part.limits.shaftRoughnessRaUm && `Ra ${part.limits.shaftRoughnessRaUm}`,
    long,
    seats,
  );
  return { item: t('Shaft'), description };
}

/** What holds the shafts, where the catalogue has nothing for it. */
function holderLine({ form }: Part, { held: { by, ends }, shafts }: Order): OrderLine {
  const line = (item: string, count: number, description: string): OrderLine => ({ item, count, description });
  return {
    supports: line(
      t('Shaft support'),
      ends * shafts,
      form === 'spline'
        ? t('Your own part. It must hold the torque too.')
        : t('The bundled catalogue has none for this diameter.'),
    ),
    bearings: line(
      t('Shaft bearing'),
      ends * shafts,
      t('The shaft is taken to turn, so no clamp is listed. If the bush turns on it instead, clamp its ends.'),
    ),
    plate: line(t('Plate'), 1, t('Your own part. The shafts move with it, so they take no supports.')),
    rail: line(t('Support rail'), shafts, t('As long as the shaft. No rail is in the bundled catalogue.')),
  }[by];
}
