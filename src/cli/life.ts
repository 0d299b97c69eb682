import type { Assessment } from '../core/assess';
import type { Evaluation } from '../core/rating/evaluate';
import { t } from '../core/l10n';
import type { Advice } from '../core/selection/advice';
import { section, toPlainText } from '../views/blocks';
import { answerBlocks, briefGroundsBlocks, groundsBlocks, workingList } from '../views/result';

/** What `life` prints. A person at a terminal gets it in brief; a pipe, a file and `--verbose` get it all. */
export function lifeReport(evaluation: Evaluation, assessment: Assessment, advice: Advice, isBrief: boolean): string {
  const answer = answerBlocks(assessment, evaluation.scenario, advice);
  if (!isBrief)
    return toPlainText([
      ...answer,
      ...groundsBlocks(assessment, evaluation),
      ...section(t('Working'), workingList(assessment)),
    ]);
  const brief = toPlainText([...answer, ...briefGroundsBlocks(assessment)]);
  return `${brief}\n${t('Add --verbose for all results, assumptions and the working.')}\n`;
}
