import type { Design } from '../../core/design/schema';
import type { Part } from '../../core/catalog/catalog';
import { DUTY_KEYS } from '../../core/duty/keys';
import type { DutyReading } from '../../core/duty/read';
import { evaluate } from '../../core/rating/evaluate';
import { t } from '../../core/l10n';
import { movingSpeedMPerMin } from '../../core/duty/motion';
import { scenarioOf } from '../../core/design/scenario';
import { ownDuty, type CheckedMention, type Reading } from '../reading';
import type { Edit } from '../span';
import { writeDuty } from './duty';
import { renaming } from './renaming';

/** A row has no place for a carriage, so it gets the loads, the contact and the motion that the carriage gives this part. */
function dutyForRow(design: Design, part: Part | undefined): DutyReading['text'] {
  const scenario = scenarioOf(design);
  const { duty, motion, problems } = part ? evaluate(part, scenario) : scenario;
  if (problems[0]) throw new Error(problems[0].message);
  const text = { ...scenario.text };
  const figure = (value: number, unit: string): string => `${Number(value.toPrecision(5))} ${unit}`;
  if (!text.load && duty.loadN)
    Object.assign(text, { load: figure(duty.loadN, 'N'), peak: figure(duty.peakN ?? duty.loadN, 'N') });
  if (duty.contact) text.contact = String(duty.contact);
  if (scenario.cycle?.carriage.topSpeedMS && motion.strokeMm) {
    text.cpm = figure(motion.strokeRateMmPerMin / motion.strokeMm, 'cpm');
    text.speed = figure(movingSpeedMPerMin(motion), 'm/min');
  }
  return text;
}

/** The edits that give a mention the part and duty of a design. It throws rather than write half of it. */
export function writeDesign(reading: Reading, mention: CheckedMention, design: Design, part?: Part): Edit[] {
  const wanted = dutyForRow(design, part ?? (mention.number.status === 'listed' ? mention.number.part : undefined));
  const own = ownDuty(mention);
  const changed = DUTY_KEYS.filter((key) => wanted[key] !== own[key]);
  const edits =
    changed.length === 0
      ? []
      : writeDuty(reading, mention, Object.fromEntries(changed.map((key) => [key, wanted[key] ?? ''])));
  if (!edits) throw new Error(t('There is no place for this duty beside the part. Save it as a design file instead.'));
  return design.part && design.part !== mention.text ? [renaming(mention, design.part), ...edits] : edits;
}
