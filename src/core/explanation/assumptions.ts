import {
  accelerationLimitMS2,
  highestTemperatureC,
  lowestTemperatureC,
  speedLimitMS,
  type Figure,
} from '../catalog/estimates';
import { exceeds } from '../compare';
import type { DutyKey } from '../duty/keys';
import type { Evaluation } from '../rating/evaluate';
import { nameOf } from '../design/fields';
import {
  acceleration,
  isTooLongToShow,
  length,
  lifeText,
  number,
  seconds,
  speed,
  temperature,
  topSpeed,
  type Formatter,
} from '../format';
import { allOf, t } from '../l10n';
import { FULL_HARDNESS_HRC } from '../rating/coefficients';
import { countsRevolutions, type Life } from '../rating/life';
import { dwellS, movingSpeedMPerMin } from '../duty/motion';
import { aboutCarriage } from './carriage-assumptions';
import { main, mainIf, type MainAssumption, type Sentences } from './sentences';
import { aboutShafts } from './shaft-assumptions';

/** All that was taken for granted or estimated, and whose figure it is. */
export function assumptionsOf(
  evaluation: Evaluation,
  unused: readonly DutyKey[],
): { assumptions: string[]; mainAssumptions: MainAssumption[] } {
  const all = [
    ...aboutDuty(evaluation, unused),
    ...aboutCarriage(evaluation),
    ...aboutShafts(evaluation),
    ...aboutCoefficients(evaluation),
    ...aboutMotion(evaluation),
    ...aboutPart(evaluation),
  ];
  return {
    assumptions: all.flatMap((each) => (typeof each === 'object' ? each.text : each || [])),
    mainAssumptions: all.filter((each) => typeof each === 'object'),
  };
}

function aboutDuty({ scenario }: Evaluation, unused: readonly DutyKey[]): Sentences {
  const { defaulted, text, assumptions, needless = [], placeholders = [] } = scenario;
  const listed = (keys: readonly DutyKey[]): string => keys.map((key) => `${nameOf(key)} = ${text[key]}`).join(', ');
  const named = (paths: string[]): string => allOf(paths.map(nameOf));
  const defaults = defaulted.filter((key) => key in text);
  return [
    placeholders[0] &&
      main(placeholders[0], t('Still the made-up values of a starting point: {0}.', named(placeholders))),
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
      !hardnessHrc &&
      t('fH = 1: the shaft is taken as {0} HRC or harder.', part.limits.shaftHardnessHrc ?? FULL_HARDNESS_HRC),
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
  if (!life) return staticSafety ? aboutHardness : [];
  return [
    // The highest fW is assumed, so a life that is too long to be shown stays so at any other.
    !duty.fw && mainIf(!isTooLongToShow(life.hours), 'fw', loadCoefficient(evaluation, life)),
    ...aboutHardness,
    !duty.ft && tempC === undefined && t('fT = 1: the temperature is taken as ordinary.'),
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
    !duty.fc &&
      part.bushesPerUnit === 2 &&
      t('The rating of a double unit appears to hold the fC of its own two bushes, so that is not applied again.'),
    !duty.fc && !contact && t('fC = 1: no other bush is taken to touch this one.'),
    !duty.fc &&
      fc < 1 &&
      main(
        'fc',
        t(
          'fC = {0} for {1} bushes touching is an estimate, from PBC Linear’s Round Shaft Catalog.',
          number(fc),
          contact ?? 1,
        ),
      ),
    fm < 1 &&
      t(
        'fm = {0}, for the worst misalignment of any bush, is an estimate, from SKF’s linear motion handbook.',
        number(fm, 3),
      ),
    duty.fh && hardnessHrc && t('{0} is given, so {1} does not change the life.', nameOf('fh'), nameOf('hardness')),
    duty.ft && tempC && t('{0} is given, so {1} does not change the life.', nameOf('ft'), nameOf('temp')),
    a1 < 1
      ? t(
          'a1 = {0} for {1} % survival is an estimate, from Schneeberger’s linear guide catalogue.',
          a1,
          reliabilityPercent,
        )
      : t('The rated life is the one that 90 % of bushes reach.'),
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
        speed(movingSpeedMPerMin(motion)),
        other,
      )
    : t(
        'fW = {0}, the top of NB’s band of {1} to {0} for low speed, as no travel speed is given. At fW = {1} the life is {2}.',
        high,
        low,
        other,
      );
}

function estimatedLimit(subject: string, { value, estimate }: Figure, show: Formatter): string | undefined {
  return (
    estimate &&
    t(
      '{0}: the catalogue gives no limit, so it is held to {1}, an estimate from {2}.',
      subject,
      show(value),
      t(estimate),
    )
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
        'It moves at {0} and waits {1} at each end. fW and the speed limits go by that speed, and the hours by the round trips.',
        speed(movingSpeedMPerMin(motion)),
        seconds(dwellS(motion)),
      ),
    ...(travels && part.dynamicLoadN && !part.limits.strokeRateMmPerMin
      ? [
          estimatedLimit(t('Travel speed'), speedLimitMS(part), topSpeed),
          estimatedLimit(t('Acceleration'), accelerationLimitMS2(part), acceleration),
        ]
      : []),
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

function aboutPart({ part, duty, life, staticSafety, coefficients, shaftFit, housingFit }: Evaluation): Sentences {
  return [
    part.commonNumber &&
      main(
        'part',
        t(
          'The ratings are {0}’s. Other makers sell {1} too, and theirs differ: check your maker’s.',
          part.maker,
          part.partNumber,
        ),
      ),
    part.distributor &&
      t('The ratings are from the catalogue of {0}, a distributor of {1}.', part.distributor, part.maker),
    !part.dynamicLoadN && t('{0} has no load rating, so it has no life figure.', part.partNumber),
    staticSafety && !duty.peakN && t('The static check takes the load as the peak.'),
    staticSafety && !duty.running && t('The static safety is judged for normal running.'),
    staticSafety &&
      coefficients.fh !== 1 &&
      t(
        'C0 is lowered by fH too. That is an estimate: NB says that a soft shaft lowers the permissible load, and gives no figure.',
      ),
    life && part.ratingBasis === '100 km' && t('The rating is given at 100 km, and is converted to 50 km.'),
    life &&
      part.loadRatio &&
      t('The listed rating is used. It is {0} times higher when the load falls between two ball rows.', part.loadRatio),
    duty.tempC !== undefined && estimatedLimit(t('Temperature'), highestTemperatureC(part), temperature),
    (duty.lowestTempC ?? duty.tempC ?? 0) < 0 &&
      estimatedLimit(t('Temperature'), lowestTemperatureC(part), temperature),
    housingFit &&
      !housingFit.clearanceUm &&
      t('No clearance is given for class {0}: a tolerance is not in the tables at hand.', housingFit.fit),
    shaftFit?.clearanceUm && t('The clearance is that of the loose bush: a tight housing reduces it.'),
  ];
}
