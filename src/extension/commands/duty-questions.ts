import type { Part } from '../../core/catalog/catalog';
import { shortLabelOf } from '../../core/design/fields';
import type { Design } from '../../core/design/schema';
import { KEYS, offeredUnits, type DutyKey, type DutyText } from '../../core/duty/keys';
import { entriesOf, readDuty } from '../../core/duty/read';
import { readValue } from '../../core/duty/value';
import { t } from '../../core/l10n';
import { ask, BACK, pick, type Reply, type PromptFrame } from './prompts';

type TypedDuty = NonNullable<Design['duty']>;

interface Questions {
  title: string;
  /** The part that they are about, if one is chosen: a rail has blocks, and a spline nuts. */
  part?: Part;
  keys: DutyKey[];
  /** These cannot be left empty, unless the default duty has them. */
  required: DutyKey[];
  defaultDuty: DutyText;
  /** How many steps come before the first question. */
  stepsBefore: number;
}

/** Asks for the keys in turn, changing `duty` as it goes so that stepping back loses nothing. */
export async function askDuty(duty: TypedDuty, questions: Questions, fromEnd: boolean): Promise<Reply<true>> {
  const { title, keys, stepsBefore } = questions;
  for (let index = fromEnd ? keys.length - 1 : 0; index < keys.length;) {
    const key = keys[index];
    if (!key) return BACK;
    const step = stepsBefore + index + 1;
    const frame = { title, step, totalSteps: stepsBefore + keys.length, canGoBack: step > 1 };
    const answer = KEYS[key].choices
      ? await askChoice(frame, key, duty, questions)
      : await askAmount(frame, key, duty, questions);
    if (answer === undefined) return undefined;
    if (answer !== BACK) setAnswer(duty, key, answer);
    index += answer === BACK ? -1 : 1;
  }
  return true;
}

/** The one question about `cpm` also takes a speed; the unit says which it is. */
function setAnswer(duty: TypedDuty, key: DutyKey, text: string): TypedDuty {
  const read = readValue(key, text);
  // A speed beside a rate is the speed while moving, and stays unless it is what was asked.
  if (key === 'cpm' && duty.cpm === undefined) delete duty.speed;
  delete duty[key];
  if (text) duty[read.error === undefined ? read.key : key] = text;
  return duty;
}

function askAmount(
  frame: PromptFrame,
  key: DutyKey,
  duty: TypedDuty,
  { part, required, defaultDuty }: Questions,
): Promise<Reply<string>> {
  const isRate = key === 'cpm';
  const units = [...offeredUnits(key), ...(isRate ? offeredUnits('speed') : [])].map(({ symbol }) => symbol);
  const label = isRate ? t('Round trips or mean speed') : shortLabelOf(key, part);
  const speed = isRate && duty.speed !== undefined ? readValue('speed', String(duty.speed)) : undefined;
  const fallback = defaultDuty[key] ?? (isRate ? defaultDuty.speed : undefined);
  const needed = required.includes(key) && fallback === undefined;
  return ask(frame, {
    prompt: units.some(Boolean) ? `${label} (${units.join(', ')})` : label,
    value: String(duty[key] ?? (speed && (speed.error === undefined ? speed.text : duty.speed)) ?? ''),
    placeholder:
      fallback?.toString() ??
      (needed ? t('such as {0}', KEYS[key].example) : t('such as {0}, or leave empty', KEYS[key].example)),
    fault(text) {
      if (!text) return needed ? t('The life cannot be told without this.') : undefined;
      const { problems } = readDuty(entriesOf(setAnswer({ ...duty }, key, text)));
      return problems.find(({ field }) => field === key || (isRate && field === 'speed'))?.message;
    },
  });
}

async function askChoice(
  frame: PromptFrame,
  key: DutyKey,
  duty: TypedDuty,
  { defaultDuty }: Questions,
): Promise<Reply<string>> {
  const items = Object.keys(KEYS[key].choices ?? {}).map((value) => ({ label: t(value), value }));
  const active = items.find(({ value }) => value === (duty[key] ?? defaultDuty[key]));
  const answer = await pick(frame, { items, placeholder: KEYS[key].label(), active });
  return answer === BACK ? BACK : answer?.value;
}
