import type { DutyKey } from '../duty/keys';
import { ratingKeys, type Evaluation } from '../rating/evaluate';
import { countsRevolutions } from '../rating/life';
import { travelKeys } from '../duty/motion';
import { ownKeys, type Answered } from '../rating/verdict';

/** The keys that the duty gives in vain: no rule's answer rests on them, nor does the life. */
export function unusedKeys(evaluation: Evaluation, answers: readonly Answered[]): DutyKey[] {
  const used = new Set([
    ...usedByLife(evaluation),
    ...answers.flatMap(({ answer }) => ('uses' in answer ? answer.uses : [])),
  ]);
  return ownKeys(evaluation).filter((key) => !used.has(key));
}

function usedByLife(evaluation: Evaluation): DutyKey[] {
  const { part, duty, life } = evaluation;
  const { fh, ft } = evaluation.coefficients;
  // A value for which there is no coefficient is what stops the life.
  if (!life) return [...(fh ? [] : ['hardness' as const]), ...(ft ? [] : ['temp' as const])];
  const keys: DutyKey[] = [
    'load',
    'reliability',
    duty.fw ? 'fw' : 'running',
    duty.ft ? 'ft' : 'temp',
    ...ratingKeys(evaluation),
  ];
  if (life.hours) keys.push(...travelKeys(duty));
  if (life.hours && countsRevolutions(part)) keys.push('rpm');
  if (life.cycles) keys.push('stroke');
  if (life.years) keys.push('use');
  return keys;
}
