import type { Design } from '../../core/axis/design';
import { DUTY_KEYS } from '../../core/duty/keys';
import { t } from '../../core/l10n';
import { scenarioOf } from '../../core/scenario';
import { ownDuty, type CheckedMention, type Reading } from '../reading';
import type { Edit } from '../span';
import { writeDuty } from './duty';

/** The edits that give a mention the part and duty of a design. It throws rather than write half of it. */
export function writeDesign(reading: Reading, mention: CheckedMention, design: Design): Edit[] {
  const { text, duty, problems } = scenarioOf(design);
  if (problems[0]) throw new Error(problems[0].message);
  // A row has no place for a carriage, so it gets the loads that the carriage gives.
  const newtons = (value: number): string => `${Number(value.toPrecision(5))} N`;
  const wanted =
    !text.load && duty.loadN ? { ...text, load: newtons(duty.loadN), peak: newtons(duty.peakN ?? duty.loadN) } : text;
  const own = ownDuty(mention);
  const changed = DUTY_KEYS.filter((key) => wanted[key] !== own[key]);
  const edits =
    changed.length === 0
      ? []
      : writeDuty(reading, mention, Object.fromEntries(changed.map((key) => [key, wanted[key] ?? ''])));
  if (!edits) throw new Error(t('There is no place for this duty beside the part. Save it as a design file instead.'));
  const { start, end } = mention;
  return design.part && design.part !== mention.text ? [{ start, end, text: design.part }, ...edits] : edits;
}
