import { sizeText } from '../core/catalog/numbering';
import { termsOf } from '../core/catalog/terms';
import { parseUnrated } from '../core/catalog/unrated';
import { dimensionMm, suffixCodes, type Catalog, type Part } from '../core/catalog/catalog';
import { evaluate } from '../core/rating/evaluate';
import {
  force,
  grams,
  kilometres,
  length,
  moment,
  number,
  revolutions,
  rpm,
  signed,
  temperature,
  topSpeed,
} from '../core/format';
import { allOf, t } from '../core/l10n';
import { ratingN } from '../core/rating/life';
import { ADVISED_STROKE } from '../core/rating/rules/stroke';
import { scenarioOf } from '../core/design/scenario';
import { alternativesTo } from '../core/selection/alternatives';
import { alternativeBlocks } from './alternatives';
import { isFilled, pictureBlocks, section, textBlocks, type Block } from './blocks';
import { drawingOf } from './pictures/drawing';
import { outlineOf, shapeOf } from './pictures/outline';

/** A label and what the catalogue says under it. */
export type Fact = [label: string, text: string];
type Maybe = string | false | 0 | undefined;

function fact(label: string, ...pieces: Maybe[]): Fact[] {
  const text = pieces.filter(Boolean).join('; ');
  return text ? [[label, text]] : [];
}

/** "Slide rotary bush, 20 × 32 × 42 mm": the bore, the size across, and the length. A rail's block starts with its height. */
export function partSummary(part: Part, { factor, symbol } = length.unit()): string {
  const outline = outlineOf(part);
  const isRail = part.form === 'rail';
  const sizesMm = [
    isRail ? outline?.height[1] : part.boreMm,
    shapeOf(part) === 'shaft' ? undefined : (dimensionMm(part, 'D') ?? outline?.width[1]),
    outline?.length[1],
  ].filter((mm) => mm !== undefined);
  const size = (sizesMm.length === 3 ? sizesMm : [part.boreMm]).map((mm) => number(mm / factor)).join(' × ');
  return `${t(part.title)}, ${size} ${symbol}`;
}

function ratingText(part: Part): Maybe {
  if (!part.dynamicLoadN) return undefined;
  const rating = force(part.dynamicLoadN);
  if (part.ratingBasis === '1e6 rev') return t('C {0} at 10⁶ revolutions', rating);
  return part.ratingBasis === '50 km'
    ? t('C {0} at 50 km', rating)
    : t('C {0} at 100 km ({1} at 50 km)', rating, force(ratingN(part) ?? 0));
}

const momentOf = (newtonMetres: number): string => moment(1000 * newtonMetres);

/** What a block or a spline nut carries besides a force. */
function momentFacts({ staticMomentsNm: moments, dynamicTorqueNm, staticTorqueNm }: Part): Fact[] {
  return [
    ...fact(
      t('Static moments'),
      moments && t('roll {0}', momentOf(moments.roll)),
      moments && t('pitch {0}', momentOf(moments.pitch)),
      moments && t('yaw {0}', momentOf(moments.yaw)),
    ),
    ...fact(
      t('Torque'),
      dynamicTorqueNm && `CT ${momentOf(dynamicTorqueNm)}`,
      staticTorqueNm && `C0T ${momentOf(staticTorqueNm)}`,
    ),
  ];
}

/** "C 265 N at 50 km; C0 402 N" */
export function ratingsText(part: Part): string {
  const { staticLoadN, staticMomentNm } = part;
  return [
    ratingText(part),
    staticLoadN && `C0 ${force(staticLoadN)}`,
    staticMomentNm && `M0 ${momentOf(staticMomentNm)}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** What C means in use: "Lasts 1,000 km under 65 N (fW 1.5)". Life goes as the cube of the load, so one trial gives it. */
export function ratingMeaning(part: Part): string | undefined {
  const trialN = (part.dynamicLoadN ?? 0) / 10;
  if (!trialN) return undefined;
  const { life, coefficients } = evaluate(part, scenarioOf({ duty: { load: trialN } }));
  const [reached, round, show] = life?.revolutions
    ? [life.revolutions, 1e7, revolutions]
    : [life?.km, 1000, kilometres];
  if (!reached) return undefined;
  const load = force(trialN * Math.cbrt(reached / round), 2);
  return t('Lasts {0} under {1} (fW {2})', show(round), load, number(coefficients.fw));
}

/** What decides whether a part will do. */
export function mainFacts(part: Part): Fact[] {
  const { limits, maxStrokeMm, olderMaxStrokeMm, dynamicLoadN: rated } = part;
  return [
    ...fact(t('Ratings'), ratingsText(part)),
    ...momentFacts(part),
    ...fact(
      t('Limits'),
      rated && part.form !== 'rail' && (part.maxRpm ? rpm(part.maxRpm) : t('no rotation')),
      limits.dn && t('DN {0} with grease, {1} with oil', number(limits.dn.grease), number(limits.dn.oil)),
      limits.strokeRateMmPerMin && `S·n1 ${number(limits.strokeRateMmPerMin)}`,
      limits.speedMS && topSpeed(limits.speedMS),
      limits.temperatureC && t('{0} to {1}', temperature(limits.temperatureC[0]), temperature(limits.temperatureC[1])),
      limits.maxTemperatureC && t('up to {0}', temperature(limits.maxTemperatureC)),
      rated && !maxStrokeMm && !part.set && t('endless stroke'),
    ),
    ...fact(
      t('Stroke'),
      maxStrokeMm && t('at most {0}, {1} advised', length(maxStrokeMm), length(ADVISED_STROKE * maxStrokeMm)),
      olderMaxStrokeMm && t('{0} in the older edition', length(olderMaxStrokeMm)),
    ),
  ];
}

/** Says whose the figures are, where that is not plain. Many makers sell a common number, each with ratings of its own. */
export function makerCaution({ commonNumber, distributor, maker, partNumber }: Part): string | undefined {
  if (distributor) return t('These are {0}’s figures, from the catalogue of its distributor {1}.', maker, distributor);
  return commonNumber
    ? t('These are {0}’s figures. Other makers sell {1} too, and theirs differ.', maker, partNumber)
    : undefined;
}

/** For a block with the size and holes of a guide that has no ratings here. */
export function unratedTwinText({ form, interchangesWith = '' }: Part): string | undefined {
  const twin = form === 'rail' ? parseUnrated(interchangesWith) : undefined;
  if (!twin?.maker) return undefined;
  return t('{0}’s {1} has this size; we have no ratings for it', twin.maker, twin.partNumber);
}

/** As `makerCaution`, for many parts: one sentence for each maker. */
export function makerCautions(parts: readonly Part[]): string[] {
  const numbers = new Map<string, string[]>();
  const flagged = parts.filter(makerCaution);
  const keyOf = ({ maker, distributor = '' }: Part): string => `${maker}\n${distributor}`;
  for (const part of flagged) numbers.set(keyOf(part), [...(numbers.get(keyOf(part)) ?? []), part.partNumber]);
  return [...numbers].map(([key, partNumbers]) => {
    const [maker = '', distributor] = key.split('\n');
    const all = allOf(partNumbers);
    return distributor
      ? t('The figures of {0} are {1}’s, from the catalogue of its distributor {2}.', all, maker, distributor)
      : t('The figures of {0} are {1}’s. Other makers use the same numbers, and their figures differ.', all, maker);
  });
}

/** A symbol has a meaning only where the catalogue makes it certain. */
function dimensionRows(part: Part): [symbol: string, value: string, tolerance: string, meaning: string][] {
  return Object.entries(part.dimensions).map(([symbol, value]) => {
    const [lower, upper] = part.tolerancesUm?.[symbol] ?? [];
    const tolerance =
      lower === undefined || upper === undefined
        ? ''
        : `${lower === -upper ? `±${upper}` : `${signed(upper)}/${signed(lower)}`} µm`;
    const shown = typeof value === 'string' ? value : `${number(value)}${symbol === 'θ' ? '°' : ' mm'}`;
    // Some columns are headed by words, which explain themselves.
    if (symbol.includes(' ')) return ['–', shown, tolerance, t(symbol)];
    const meaning = part.symbols && Object.hasOwn(part.symbols, symbol) && part.symbols[symbol];
    return [symbol, shown, tolerance, meaning ? t(meaning) : t('see {0}’s drawing', part.maker)];
  });
}

function dimensionTable(part: Part): Block {
  return { kind: 'table', head: [t('Symbol'), t('Value'), t('Tolerance'), t('Meaning')], rows: dimensionRows(part) };
}

function notesOf(part: Part): string[] {
  const notes = [part.caution ?? [], part.notes ?? []].flat().map((note) => t(note));
  return part.open ? [t('An open type carries less when it is pulled toward its opening.'), ...notes] : notes;
}

/** "SM: slide bush", "12: bore 12 mm", "G: resin retainer". */
function piecesExplained(part: Part): Maybe[] {
  const { prefix, pieces = [prefix, sizeText(part), ...suffixCodes(part)] } = part;
  return pieces.map((piece) => {
    const meaning = meaningOf(piece, part);
    return meaning && `${piece.replace(/^-/, '')}: ${meaning}`;
  });
}

function meaningOf(piece: string, part: Part): Maybe {
  const { codes, form, boreMm } = part;
  const explained = codes[piece.replace(/^-/, '')];
  if (explained) return t(explained);
  if (piece.startsWith('+')) return t('accessories');
  if (piece !== sizeText(part)) return undefined;
  if (form === 'rail') return t('size {0}', part.size);
  return form === 'spline' ? t('shaft {0}', length(boreMm)) : t('bore {0}', length(boreMm));
}

/** "2 blocks on a rail of 1,600 mm" */
function setText(part: Part): Maybe {
  if (!part.set) return undefined;
  const { count, lengthMm } = part.set;
  const { bearing, bearings, guide } = termsOf(part);
  return t('{0} {1} on a {2} of {3}', count, count === 1 ? bearing : bearings, guide, length(lengthMm));
}

/** The rest of what the catalogue says. */
function furtherFacts(part: Part): Fact[] {
  const { fits, limits, shaft } = part;
  const classes = (usual: string[] | undefined, precise: string[] | undefined): Maybe =>
    usual && (precise ? t('{0}; vertical or precise {1}', usual.join(', '), precise.join(', ')) : usual.join(', '));
  const lengthMm = dimensionMm(part, 'L');
  return [
    ...fact(t('Number'), ...piecesExplained(part)),
    ...fact(t('Set'), setText(part)),
    ...fact(
      t('Shaft'),
      classes(fits.shaft, fits.preciseShaft),
      limits.shaftHardnessHrc && t('{0} HRC or harder', limits.shaftHardnessHrc),
      limits.shaftRoughnessRaUm && `Ra ${limits.shaftRoughnessRaUm}`,
      part.negativeClearanceUm && t('Clearance limit {0} µm', signed(part.negativeClearanceUm)),
      shaft && `I ${number(shaft.secondMomentMm4)} mm⁴`,
      shaft && `Z ${number(shaft.sectionModulusMm3)} mm³`,
      shaft && `${number(shaft.massKgPerM)} kg/m`,
    ),
    ...fact(t('Rail'), part.railNumber, part.railMassKgPerM && `${number(part.railMassKgPerM)} kg/m`),
    ...fact(t('Two nuts that touch'), part.pairStaticMomentNm && `M0 ${momentOf(part.pairStaticMomentNm)}`),
    ...fact(
      t('Housing'),
      classes(fits.housing, fits.preciseHousing),
      part.prefix === 'SR' && lengthMm && t('measure D at W = 4 + L/8 = {0} from each end', length(4 + lengthMm / 8)),
    ),
    ...fact(
      t('Build'),
      part.massG && grams(part.massG),
      part.clearanceUm && t('clearance up to {0} µm', part.clearanceUm),
      part.stiffnessNPerUm && t('stiffness {0} N/µm', number(part.stiffnessNPerUm)),
      part.friction && t('friction {0}', part.friction),
      part.ballRows && t('{0} ball rows', part.ballRows),
      part.loadRatio && t('{0} times the rating between two rows', part.loadRatio),
      part.perpendicularityUm && t('flange square within {0} µm', part.perpendicularityUm),
      part.boltTorqueNm && t('adjusting bolt {0} N·m', part.boltTorqueNm),
      ...Object.entries(part.materials ?? {}).map(([piece, material]) => `${t(piece)}: ${t(material)}`),
    ),
    ...fact(
      t('Related'),
      part.seal && t('felt seal {0}', part.seal),
      part.sealFor && t('for {0}', part.sealFor),
      part.interchangesWith && (unratedTwinText(part) ?? t('mounts like {0}', part.interchangesWith)),
    ),
    ...fact(t('Source'), t(part.source)),
  ];
}

const factTable = (part: Part): Block => ({ kind: 'table', rows: [...mainFacts(part), ...furtherFacts(part)] });

/** All about a part, to stand under a heading of another page. */
export function partBlocks(part: Part): Block[] {
  const rest: Block[] = [dimensionTable(part), { kind: 'list', items: notesOf(part) }];
  return [
    ...textBlocks(makerCaution(part)),
    ...pictureBlocks(drawingOf(part)),
    factTable(part),
    ...rest.filter(isFilled),
  ];
}

export function partPage(part: Part, catalog: Catalog): Block[] {
  return [
    { kind: 'heading', level: 1, text: `${part.partNumber}: ${partSummary(part)}` },
    ...textBlocks(makerCaution(part)),
    ...pictureBlocks(drawingOf(part)),
    factTable(part),
    ...section(t('Dimensions'), dimensionTable(part)),
    ...section(t('Notes'), { kind: 'list', items: notesOf(part) }),
    ...alternativeBlocks(part, alternativesTo(part, catalog)),
  ];
}

export function partList(parts: readonly Part[]): Block {
  const rows = parts.map((part) => [
    part.partNumber,
    part.series,
    part.dynamicLoadN ? force(part.dynamicLoadN) : '',
    part.ratingBasis?.replace('1e6', '10⁶') ?? '',
    part.staticLoadN ? force(part.staticLoadN) : '',
    partSummary(part),
  ]);
  return { kind: 'table', head: [t('Part'), t('Series'), 'C', t('Rated at'), 'C0', t('Description')], rows };
}
