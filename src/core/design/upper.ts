import type { Part } from '../catalog/catalog';
import { travels } from '../duty/motion';
import { t } from '../l10n';
import type { Rider, Seat } from '../mechanics/stacking';
import type { Problem } from '../validation';
import type { Carriage } from './carriage';
import { agreesWithGravity, type Carried, type CarriedAxis } from './carried';
import type { Scenario } from './scenario';
import type { ValueReader } from './values';

/** The axis that rides on a carriage. */
export interface Upper {
  part: Part;
  scenario: Scenario;
  seat: Seat;
  rider: Rider;
}

const CARRIED = 'carriage.carries.design';

export const unusableUpper = (reason: string, field = CARRIED): Problem => ({
  field,
  message: `${t('The carried axis cannot be used.')} ${reason}`,
});

/** Seats the carried axis on a carriage. Where it cannot, `read` gets the reason. */
export function upperOf(
  lower: Carriage,
  seat: Seat,
  carried: Carried | undefined,
  readCarried: (carried: CarriedAxis) => Scenario,
  read: ValueReader,
): Upper | undefined {
  const refuse = (reason: string, field = CARRIED): undefined => void read.problems.push(unusableUpper(reason, field));
  if (read.problems.length > 0) return undefined;
  if (!carried) return refuse(t('It must be a design file, named by its path from this file.'));
  if (carried.fault !== undefined) return refuse(carried.fault);
  if (lower.rpm) return refuse(t('An axis that turns cannot carry another.'));

  const scenario = readCarried(carried);
  const { cycle, motion, problems } = scenario;
  if (problems[0]) return refuse(problems[0].message);
  if (!cycle) return refuse(t('Its design has no carriage.'));
  if (!agreesWithGravity(seat, lower, cycle.carriage))
    return refuse(
      t('Seated this way, its weight would not act as its own mounting says. Change that, or its two directions.'),
      'carriage.carries.along',
    );
  const strokeMm = motion.strokeMm ?? 0;
  const ends = cycle.carriage.moving === 'shafts' ? [0, strokeMm] : [-strokeMm / 2, strokeMm / 2];
  const rider = { postures: cycle.postures, phases: cycle.phases, endsMm: strokeMm ? ends : [0] };
  return { part: carried.part, scenario, seat, rider };
}

/** What leaves the loads of a carried axis in doubt, and so those of the axis below it. */
export function doubtsOf({ unread, placeholders = [], cycle, motion }: Scenario): Problem[] {
  const reasons = [
    unread[0]?.message,
    placeholders[0] && t('It still has the made-up values of a starting point.'),
    travels(motion) && !cycle?.profile && t('Its stroke or its rate is not given, so its inertia is not known.'),
  ];
  return reasons.flatMap((reason) =>
    reason ? { field: CARRIED, message: `${t('The loads of the carried axis are in doubt.')} ${reason}` } : [],
  );
}
