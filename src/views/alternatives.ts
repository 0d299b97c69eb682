import { dimensionMm, isBlock, kindOf, type Catalog, type Part } from '../core/catalog/catalog';
import { length, lifeText, number, rpm, temperature } from '../core/format';
import { oneOf, t } from '../core/l10n';
import { alternativesTo, type Alternative } from '../core/selection/alternatives';
import { section, type Block } from './blocks';
import { unratedTwinText } from './part';
import { standingText } from './verdict';

const listed = (...pieces: (string | false | 0 | undefined)[]): string => pieces.filter(Boolean).join(', ');

/** With a duty, the life under it. Without, how the lives compare, even where that is to the other's cost. */
function lifeOf({ lifeRatio, trial }: Alternative): string {
  if (trial?.life?.hours) return t('life {0}', lifeText(trial.life));
  if (Math.abs(lifeRatio - 1) < 0.05) return t('the same life');
  return lifeRatio >= 1
    ? t('{0} times the life', number(lifeRatio, 2))
    : t('1/{0} of the life', number(1 / lifeRatio, 2));
}

function gainsOf(common: Part, { maxRpm, selfAligning, limits }: Part): string {
  const hottestC = limits.temperatureC?.[1];
  const ownHottestC = common.limits.temperatureC?.[1] ?? common.limits.maxTemperatureC ?? Infinity;
  return listed(
    selfAligning && !common.selfAligning && t('aligns itself'),
    maxRpm && !common.maxRpm && t('rotates at up to {0}', rpm(maxRpm)),
    hottestC && hottestC > ownHottestC && t('up to {0}', temperature(hottestC)),
  );
}

function housingChange(common: Part, part: Part): string {
  if (isBlock(part)) return t('mounting changes');
  const [bore, long] = ['D', 'L'].map((symbol) => {
    const [from, to] = [dimensionMm(common, symbol), dimensionMm(part, symbol)];
    return from && to && from !== to ? `${length(from)} → ${length(to)}` : undefined;
  });
  const flangeDiffers = ['Df', 'K', 'PCD', 'hole pitch'].some(
    (symbol) => part.dimensions[symbol] !== common.dimensions[symbol],
  );
  const flange = part.form === 'flange' && flangeDiffers && t('the flange differs');
  return listed(bore && t('housing bore {0}', bore), long && t('length {0}', long), flange) || t('same housing');
}

/** "15 times the life, aligns itself; housing bore 21 mm → 22 mm" */
export function alternativeText(common: Part, alternative: Alternative): string {
  const { part } = alternative;
  return `${listed(lifeOf(alternative), gainsOf(common, part))}; ${housingChange(common, part)}`;
}

/** For another maker's part: "NB’s twin: SM8GUU, with the same life". */
export function twinText(common: Part, catalog: Catalog): string | undefined {
  const guide = unratedTwinText(common);
  if (guide) return guide;
  const twin = alternativesTo(common, catalog).find(({ isTwin }) => isTwin);
  return twin && t('NB’s twin: {0}, with {1}', twin.part.partNumber, lifeOf(twin));
}

export function alternativeBlocks(common: Part, alternatives: readonly Alternative[]): Block[] {
  if (!common.commonNumber || kindOf(common) !== 'bush') return [];
  const title = t('NB’s bushes for this shaft');
  if (alternatives.length === 0) return section(title, { kind: 'text', text: t('None of them could take its place.') });
  const items = alternatives.map((alternative) => {
    const { part, trial } = alternative;
    const fits = part.fits.shaft && t('shaft {0}', oneOf(part.fits.shaft));
    const isJudged = trial && trial.standing !== 'no-duty';
    const name = isJudged ? `${part.partNumber} (${standingText(trial.standing)})` : part.partNumber;
    return `${name}: ${listed(alternative.isTwin && t('its twin'), alternativeText(common, alternative), fits)}.`;
  });
  return section(title, { kind: 'list', items });
}
