import { frequency, rpm } from '../../format';
import { t } from '../../l10n';
import { SAFE_SHARE_OF_CRITICAL } from '../../mechanics/frequency';
import { criticalRpmOf, frequencyHz } from '../accuracy';
import { DESIGN_FILE } from './axis';
import { unsolved } from './doubts';
import { cannotTell, compare, NOT_APPLICABLE, unlessPassing, type DutyRule } from './rule';
import { onShortest, stifferText, strokeDoubt } from './shafts';

const LIMIT = 'carriage.minFrequency';

export const ringingRules: DutyRule[] = [
  {
    code: 'low-frequency',
    severity: 'warning',
    exampleFile: DESIGN_FILE,
    example:
      '{\n  "part": "TK12",\n  "duty": { "stroke": 300, "cpm": 10 },\n  "carriage": { "bushSpacing": 60, "shaftSpacing": 60, "masses": [{ "mass": 2 }], "minFrequency": 100 },\n  "span": { "length": 450 }\n}',
    explanation: () =>
      t(
        'The first natural frequency of the axis is below your limit, somewhere along the stroke. An axis that rings slowly takes long to settle after each move. For an axis that carries another, the figure is that of both together.',
      ),
    label: () => t('Natural frequency'),
    check(evaluation) {
      const { axis, scenario } = evaluation;
      const limit = scenario.cycle?.carriage.minFrequencyHz;
      if (!axis || !limit) return NOT_APPLICABLE;
      if (!axis.solution) return unsolved(evaluation);
      const value = frequencyHz(axis);
      if (!value) return { ...cannotTell(() => t('Add the masses that move.'), 'carriage.masses'), askedBy: LIMIT };
      const answer = compare({
        field: LIMIT,
        uses: ['stroke'],
        value,
        limit,
        atLeast: true,
        show: frequency,
        message: (found, allowed) =>
          onShortest(
            evaluation,
            `${t('The natural frequency is {0}, below your limit of {1}.', found, allowed)} ${stifferText(evaluation)}`,
          ),
      });
      return unlessPassing(answer, strokeDoubt(evaluation, true));
    },
  },
  {
    code: 'critical-speed',
    severity: 'warning',
    exampleFile: DESIGN_FILE,
    example:
      '{ "part": "SR12", "duty": { "load": 10, "rpm": 4000, "stroke": 10, "cpm": 30 }, "span": { "length": 600 } }',
    explanation: () =>
      t(
        'A shaft that turns near its first natural frequency whirls. THK advises staying within 80 % of that speed. It is worked out with the masses on the shaft, and with no carriage the load counts as a weight.',
      ),
    label: () => t('Critical speed'),
    check(evaluation) {
      const { axis, motion } = evaluation;
      if (!axis?.shaft.beam || !motion.rpm) return NOT_APPLICABLE;
      const criticalRpm = criticalRpmOf(axis);
      if (!criticalRpm) return unsolved(evaluation);
      const limit = SAFE_SHARE_OF_CRITICAL * criticalRpm;
      return compare({
        field: 'rpm',
        uses: ['rpm'],
        value: motion.rpm,
        limit,
        show: rpm,
        message: (value) =>
          onShortest(
            evaluation,
            t(
              'At {0}, the shaft is too near its critical speed of {1}, or past it. Stay at or below {2}, or take a thicker or shorter shaft.',
              value,
              rpm(criticalRpm),
              rpm.atMost(limit),
            ),
          ),
      });
    },
  },
];
