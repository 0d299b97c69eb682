import { termsOf } from '../catalog/terms';
import { exceeds } from '../compare';
import type { DutyKey } from '../duty/keys';
import type { Evaluation } from '../rating/evaluate';
import { nameOf } from '../design/fields';
import { isTooLongToShow, length, lifeText, number, seconds, speed, temperature } from '../format';
import { allOf, t } from '../l10n';
import { countsRevolutions, type Life } from '../rating/life';
import { bandSpeedMPerMin, dwellS, movingSpeedMPerMin } from '../duty/motion';
import { aboutAxis } from './axis-assumptions';
import { main, mainIf, textsOf, type MainAssumption, type Sentences } from './sentences';

/** What was taken for granted or estimated for this duty in particular, and whose figure it is. */
export function assumptionsOf(
  evaluation: Evaluation,
  unused: readonly DutyKey[],
): { assumptions: string[]; mainAssumptions: MainAssumption[] } {
  const all = [
    ...aboutDuty(evaluation, unused),
    ...aboutAxis(evaluation),
    ...aboutCoefficients(evaluation),
    ...aboutMotion(evaluation),
    ...aboutPart(evaluation),
  ];
  return {
    assumptions: textsOf(all),
    mainAssumptions: all.filter((each) => typeof each === 'object'),
  };
}

function aboutDuty({ scenario }: Evaluation, unused: readonly DutyKey[]): Sentences {
  const { defaulted, text, assumptions, needless = [] } = scenario;
  const listed = (keys: readonly DutyKey[]): string => keys.map((key) => `${nameOf(key)} = ${text[key]}`).join(', ');
  const named = (paths: string[]): string => allOf(paths.map(nameOf));
  const defaults = defaulted.filter((key) => key in text);
  return [
    defaults[0] && main(defaults[0], t('From the default duty in the settings: {0}.', listed(defaults))),
    ...assumptions,
    needless.length && t('This machine has no use for {0}.', named(needless)),
    unused[0] && main(unused[0], t('Not used by any check, nor by the life: {0}.', listed(unused))),
  ];
}

function aboutCoefficients(evaluation: Evaluation): Sentences {
  const { part, duty, life, staticSafety, coefficients } = evaluation;
  const { fh = 1, ft = 1, fc, fm, a1, reliabilityPercent } = coefficients;
  const { hardnessHrc, tempC, contact } = duty;
  const aboutHardness = [
    !duty.fh &&
      fh < 1 &&
      main(
        'fh',
        t(
          'fH = {0} at {1} HRC is an estimate: the lowest of other makers’ figures, which differ widely.',
          number(fh),
          number(hardnessHrc ?? 0),
        ),
      ),
  ];
  const aboutContact =
    !duty.fc &&
    fc < 1 &&
    main(
      'fc',
      t(
        'fC = {0} for {1} {2} that touch is an estimate, from PBC Linear’s Round Shaft Catalog. It lowers C and C0.',
        number(fc),
        contact ?? 1,
        termsOf(part).bearings,
      ),
    );
  if (!life) return staticSafety ? [...aboutHardness, aboutContact] : [];
  return [
    // The highest fW is assumed, so a life that is too long to be shown stays so at any other.
    !duty.fw && mainIf(!isTooLongToShow(life.hours), 'fw', loadCoefficient(evaluation, life)),
    ...aboutHardness,
    !duty.ft &&
      ft < 1 &&
      main(
        'ft',
        t(
          'fT = {0} at {1} is an estimate, from Rexroth’s linear bushing catalogue R310DE 3100.',
          number(ft),
          temperature(tempC ?? 0),
        ),
      ),
    aboutContact,
    fm < 1 &&
      t(
        'fm = {0}, for the worst misalignment of any bush, is an estimate, from SKF’s linear motion handbook.',
        number(fm, 3),
      ),
    duty.fh && hardnessHrc && t('{0} is given, so {1} does not change the life.', nameOf('fh'), nameOf('hardness')),
    duty.ft && tempC && t('{0} is given, so {1} does not change the life.', nameOf('ft'), nameOf('temp')),
    a1 < 1 &&
      t(
        'a1 = {0} for {1} % survival is an estimate, from Schneeberger’s linear guide catalogue.',
        a1,
        reliabilityPercent,
      ),
  ];
}

function loadCoefficient({ duty, motion, coefficients }: Evaluation, life: Life): string {
  const [low, high] = coefficients.fwBand;
  const other = lifeText(life, (high / low) ** 3);
  if (duty.running === 'impact') {
    return t('fW = {0}, the top of NB’s band of {1} to {0} for impact. At fW = {1} the life is {2}.', high, low, other);
  }
  return motion.strokeRateMmPerMin
    ? t(
        'fW = {0}, the top of NB’s band of {1} to {0} at {2}. At fW = {1} the life is {3}.',
        high,
        low,
        speed(bandSpeedMPerMin(motion)),
        other,
      )
    : t(
        'fW = {0}, the top of NB’s band of {1} to {0} for low speed, as no travel speed is given. At fW = {1} the life is {2}.',
        high,
        low,
        other,
      );
}

function aboutMotion({ part, duty, motion, life, dn }: Evaluation): Sentences {
  const rotaryHours = countsRevolutions(part) && life?.hours;
  const travels = motion.strokeRateMmPerMin > 0;
  return [
    motion.strokeMm &&
      !duty.strokeMm &&
      t('The stroke of {0} follows from the speed and the round trips.', length(motion.strokeMm)),
    dwellS(motion) &&
      t(
        'It moves at {0} and waits {1} at each end. The hours go by the round trips.',
        speed(movingSpeedMPerMin(motion)),
        seconds(dwellS(motion)),
      ),
    dn &&
      !duty.lube &&
      mainIf(
        exceeds(dn, part.limits.dn?.grease ?? Infinity),
        'lube',
        t('Grease is assumed, as no lubricant is given.'),
      ),
    dn && motion.missing && t('DN counts the rotation only, as the travel is not fully given.'),
    (dn || rotaryHours) && !travels && !motion.missing && t('The bush is taken to rotate without travel.'),
    rotaryHours &&
      !motion.rpm &&
      main(
        'rpm',
        t(
          'With no rotation, NB’s formula for stroke only is used. By the other, the least rotation would divide this life by π.',
        ),
      ),
    rotaryHours && motion.rpm && t('NB’s formula for combined rotation and stroke is used.'),
    part.maxRpm &&
      !countsRevolutions(part) &&
      motion.rpm &&
      (travels
        ? t('The life formula counts travel only: wear from the rotation is not in this figure.')
        : t('The life formula counts travel only, so with no travel there is no life figure.')),
  ];
}

function aboutPart({ part, staticSafety, coefficients, housingFit }: Evaluation): Sentences {
  return [
    part.commonNumber &&
      main(
        'part',
        t('The ratings are {0}’s. Other makers sell {1} too, and theirs may differ.', part.maker, part.partNumber),
      ),
    part.distributor &&
      t('The ratings are from the catalogue of {0}, a distributor of {1}.', part.distributor, part.maker),
    !part.dynamicLoadN && t('{0} has no load rating, so it has no life figure.', part.partNumber),
    staticSafety &&
      coefficients.fh !== 1 &&
      t(
        'C0 is lowered by fH too. That is an estimate: NB says that a soft shaft lowers the permissible load, and gives no figure.',
      ),
    housingFit &&
      !housingFit.clearanceUm &&
      t('No clearance is given for class {0}: a tolerance is not in the tables at hand.', housingFit.fit),
  ];
}
