import { isBush } from '../../catalog/bearing';
import type { Evaluation } from '../evaluate';
import { advisedFits, housingBoreMm, isSameDiameter, leastOversizeUm, squeezes, type Fit } from '../fits';
import { length, rangeText, signed } from '../../format';
import { oneOf, t } from '../../l10n';
import { cannotTell, fail, needs, NOT_APPLICABLE, pass, type Answer, type DutyRule } from './rule';

function tooTight({ part, shaftFit }: Evaluation): string | undefined {
  const limitUm = part.negativeClearanceUm;
  const clearanceUm = shaftFit?.clearanceUm;
  if (!clearanceUm || limitUm === undefined || clearanceUm.min >= limitUm || clearanceUm.max < limitUm)
    return undefined;
  return t(
    'Shaft class {0} gives a clearance of {1}, which can pass the limit of {2} µm. Match shafts to bushes by measuring, or take a looser class.',
    shaftFit.fit,
    rangeText(clearanceUm),
    signed(limitUm),
  );
}

function notAdvised({ part }: Evaluation, fit: Fit | undefined): string | undefined {
  const advised = fit ? advisedFits(part, fit.seat) : [];
  if (!fit || advised.length === 0 || advised.includes(fit.fit)) return undefined;
  return t('{0} does not advise class {1} for {2}. Use {3}.', part.maker, fit.fit, part.partNumber, oneOf(advised));
}

/** A nominal size given in inches, to three places, may be this far off. */
const INCH_ROUNDING_UM = 12.7;

/** A shaft that is given as measured, and is too large for any bore. */
function oversize({ part, duty }: Evaluation): Answer | undefined {
  const shaftMm = duty.shaft?.diameterMm ?? 0;
  const [, boreUm = Infinity] = part.tolerancesUm?.dr ?? [];
  const overUm = (shaftMm - part.boreMm) * 1000;
  if (!isSameDiameter(shaftMm, part.boreMm) || boreUm - overUm + INCH_ROUNDING_UM >= (part.negativeClearanceUm ?? 0))
    return undefined;
  return fail('shaft', () =>
    t('The shaft is {0} µm over its nominal size, which is too tight for {1}.', Math.round(overUm), part.partNumber),
  );
}

/** With a tolerance missing, a class may still be surely too tight. One that may be, and is not advised, wants an answer. */
function untabulated({ part }: Evaluation, { fit, nominalMm, bushUm }: Fit): Answer {
  const overUm = leastOversizeUm(fit, nominalMm);
  if (overUm !== undefined && bushUm && bushUm.max - overUm < (part.negativeClearanceUm ?? 0)) {
    return fail('shaft', () =>
      t(
        'A shaft of class {0} is at least {1} µm over its nominal size, which is too tight for {2}.',
        fit,
        overUm,
        part.partNumber,
      ),
    );
  }
  const mayJam = fit >= 'j' && !advisedFits(part, 'shaft').includes(fit);
  const reason = (): string => t('No clearance is given for class {0}: a tolerance is not in the tables at hand.', fit);
  return { ...cannotTell(reason), askedBy: mayJam ? 'shaft' : undefined };
}

function onShaft(evaluation: Evaluation): Answer {
  const { part, shaftFit } = evaluation;
  if (!shaftFit)
    return (
      oversize(evaluation) ??
      cannotTell(() => t('Give the shaft’s class, such as {0}.', part.fits.shaft?.[0] ?? 'h6'), 'shaft')
    );
  const { fit, clearanceUm } = shaftFit;
  if (!clearanceUm) return untabulated(evaluation, shaftFit);
  const limitUm = part.negativeClearanceUm ?? 0;
  if (clearanceUm.max >= limitUm) return pass('shaft');
  return fail('shaft', () =>
    t(
      'Shaft class {0} gives {1} a clearance of {2}, so every pairing is tighter than {3} µm. Take a looser class.',
      fit,
      part.partNumber,
      rangeText(clearanceUm),
      signed(limitUm),
    ),
  );
}

function squeezed({ part }: Evaluation, { fit }: Fit): Answer {
  const reason = (): string =>
    t(
      'A housing of class {0} squeezes {1}, and no figure says how much clearance that leaves. Take {2}.',
      fit,
      part.partNumber,
      part.fits.housing?.[0] ?? 'H7',
    );
  return { ...cannotTell(reason), askedBy: 'housing' };
}

/** A housing of the wrong diameter is a `bad-value`, so this has no page of its own. */
export const housingBore: Pick<DutyRule, 'code' | 'label' | 'check'> = {
  code: 'bad-value',
  label: () => t('Housing bore'),
  check({ part, duty }) {
    const givenMm = duty.housing?.diameterMm;
    const boreMm = givenMm && housingBoreMm(part);
    if (!givenMm || !boreMm) return NOT_APPLICABLE;
    // A flange with no advised housing class only needs a hole to pass through.
    const passesThrough = part.form === 'flange' && !part.fits.housing && givenMm > boreMm;
    if (isSameDiameter(givenMm, boreMm) || passesThrough) return pass('housing');
    return fail('housing', () =>
      t(
        'The housing bore is {0}, but the outside of {1} is {2}. Change the housing or the part.',
        length(givenMm),
        part.partNumber,
        length(boreMm),
      ),
    );
  },
};

export const seatRules: DutyRule[] = [
  {
    code: 'wrong-shaft',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: shaft=25g6',
    explanation: () => t('The shaft’s diameter is not the part’s bore, as often after a change of size.'),
    label: () => t('Shaft diameter'),
    check({ part, duty }) {
      const shaftMm = duty.shaft?.diameterMm;
      if (!shaftMm) return isBush(part) ? needs('shaft') : NOT_APPLICABLE;
      if (isSameDiameter(shaftMm, part.boreMm)) return pass('shaft');
      return fail('shaft', () =>
        t(
          'The shaft is {0}, but the bore of {1} is {2}. Change the shaft or the part.',
          length(shaftMm),
          part.partNumber,
          length(part.boreMm),
        ),
      );
    },
  },
  {
    code: 'interference',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: shaft=20p6 nb-ignore fit',
    explanation: () =>
      t(
        'The shaft is too large for the bush, even with the largest bore and the smallest shaft that the tolerances allow. So matching the parts by measuring cannot mend it. A stroke bush allows a small negative clearance, which its card shows. A part with no such figure needs a clearance of zero or more. A housing of class N or tighter squeezes the bush by an unknown amount, so the part is then not checked.',
      ),
    label: () => t('Shaft fit'),
    check(evaluation) {
      const { part, housingFit } = evaluation;
      if (!part.dynamicLoadN) return NOT_APPLICABLE;
      const answer = isBush(part) ? onShaft(evaluation) : NOT_APPLICABLE;
      return answer.kind !== 'fail' &&
        housingFit &&
        squeezes(housingFit) &&
        !advisedFits(part, 'housing').includes(housingFit.fit)
        ? squeezed(evaluation, housingFit)
        : answer;
    },
  },
  {
    code: 'fit',
    severity: 'information',
    example: 'bush = "SR20"  # nb: shaft=p6',
    explanation: () =>
      t(
        'The shaft or housing class is not one that NB advises, or the tight end of the fit passes a stroke bush’s limit of negative clearance. Even an advised class can do so: p6 suits a vertical shaft, but only with parts matched by measuring.',
      ),
    label: () => t('Fit class'),
    check(evaluation) {
      const { part, shaftFit, housingFit } = evaluation;
      if (!shaftFit && !housingFit) return NOT_APPLICABLE;
      const uses = [shaftFit, housingFit].flatMap((fit) =>
        fit && advisedFits(part, fit.seat).length > 0 ? fit.seat : [],
      );
      const shaft = [notAdvised(evaluation, shaftFit), tooTight(evaluation)].filter(Boolean);
      const message = [...shaft, notAdvised(evaluation, housingFit)].filter(Boolean).join(' ');
      if (message) return fail(shaft.length > 0 ? 'shaft' : 'housing', () => message, uses);
      return uses.length > 0 ? pass(...uses) : NOT_APPLICABLE;
    },
  },
];
