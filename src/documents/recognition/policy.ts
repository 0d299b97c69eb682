import type { PartNumber } from '../../core/catalog/part-number';
import { t } from '../../core/l10n';
import { isUnmistakable, mayBeRail } from './candidates';
import { hasRivalAttached, namesMaker, namesRival } from './makers';
import { topicAround, topicOfOwnPhrase, type Topic } from './words';

/** What the surroundings say about a token. Rows and plain lines both come down to this. */
export interface Evidence {
  token: string;
  number: PartNumber;
  /** The text on either side, within the token's cell or line. */
  before: string;
  after: string;
  /** The format does not show it: it is struck out, or in a link's address. */
  hidden: boolean;
  /** More is joined to it, in a place where CAD's names are not expected. */
  inLongerCode: boolean;
  /** It is a word of a name such as `lm8uu_length`. */
  inIdentifier: boolean;
  /** An `nb:` annotation gives it a duty. */
  annotated: boolean;
  /** It stands in a bill of materials, where people write in any case. */
  inBom: boolean;
  /** It is all that a BOM's part or name cell holds. */
  alone: boolean;
  /** Its row gives it a duty: one with a stroke, or another. */
  duty: 'travel' | 'other' | undefined;
  /** What the row's maker cell says. */
  maker: 'ours' | 'other' | undefined;
  /** The rest of its row, which takes longer to ask about. */
  row: RowEvidence | undefined;
}

export interface RowEvidence {
  /** What the cells that name the row say that it is. */
  name(): Topic | undefined;
  /** The same, failing which its other cells: `unknown` for words that say nothing to us. */
  description(): Topic | 'unknown' | undefined;
  /** The header of its own column names other things. */
  isInOtherColumn(): boolean;
  /** Its description or its supplier is another maker. */
  namesRival(): boolean;
}

/** `possible` earns a one-line hover and nothing else. */
export type Confidence = 'certain' | 'possible';

export interface Decision {
  name: string;
  when: (token: Token) => boolean;
  /** `card` is a part that gets no duty and no finding. `doubt` leaves a listed number, spelt exactly, as `possible`. */
  gives: 'yes' | 'card' | 'doubt' | 'no';
  /** The sentence that explains why a token is not checked. */
  because?: () => string;
}

/** The evidence, with what follows from it worked out once. */
class Token {
  readonly listed: boolean;
  readonly hasContext: boolean;
  /** Its maker is named, in the maker's cell or beside it. */
  readonly named: boolean;
  private found?: { topic: Topic | 'unknown' | undefined };

  constructor(readonly seen: Evidence) {
    const { number, before, after, maker } = seen;
    this.listed = number.status === 'listed';
    this.hasContext = before !== '' || after !== '';
    this.named =
      maker === 'ours' || (this.hasContext && number.maker !== '' && namesMaker(before, after, number.maker));
  }

  get isCommon(): boolean {
    const { number } = this.seen;
    return number.status === 'listed' ? number.part.commonNumber === true : number.maker === '';
  }

  /** It is bare, and switches or diodes have its number too. */
  get needsContext(): boolean {
    const { number } = this.seen;
    if (!this.isBare || number.status === 'unbundled') return false;
    return (number.status === 'listed' ? number.part : number.nearest[0]).needsContext === true;
  }

  get isLowerCaseOutsideBom(): boolean {
    const { inBom, token } = this.seen;
    // The unit of a rail's length, as in MGN12H-400mm, is always in lower case.
    return !this.named && !inBom && /[a-z]/.test(token.replace(/mm$/, ''));
  }

  get isBare(): boolean {
    return this.seen.number.shape === 'bare';
  }

  /** Two letters and a number name countless things. */
  get isShort(): boolean {
    return /^[A-Z]{2}\d/.test(this.seen.number.partNumber);
  }

  get isPlausible(): boolean {
    return !('plausible' in this.seen.number) || this.seen.number.plausible;
  }

  /** What the words beside it are about; failing that, its row. */
  get topic(): Topic | 'unknown' | undefined {
    if (this.found) return this.found.topic;
    const { before, after, row } = this.seen;
    const own = this.hasContext ? topicAround(before, after) : undefined;
    this.found = { topic: this.forNumber(own && own !== 'place' ? own : (row?.description() ?? own)) };
    return this.found.topic;
  }

  get isCalledBearing(): boolean {
    const { before, after, row } = this.seen;
    return [topicOfOwnPhrase(before.replace(/[([]\s*["']?$/, ' '), after), row?.name()]
      .map((topic) => this.forNumber(topic))
      .some((topic) => topic === 'bearing' || topic === 'ball-bearing');
  }

  /** "Rail" calls an HGR15 a bearing, and an SR20 some other device. */
  private forNumber(topic: Topic | 'unknown' | undefined): Topic | 'unknown' | undefined {
    if (topic !== 'rail') return topic;
    return mayBeRail(this.seen.number) ? 'bearing' : 'device';
  }

  /** It is all that a BOM's row names, and the row is about nothing else. An engine's test run EGR15 has a load and a speed. */
  get isListedAsPart(): boolean {
    const { alone, duty } = this.seen;
    return alone && !this.isOtherThing && this.topic !== 'electronic' && (this.listed || duty === undefined);
  }

  get isOtherThing(): boolean {
    return this.topic === 'device' || this.topic === 'unrelated';
  }
}

/** A series that we do not bundle, or a size that we do not list where many makers use the numbers. */
function needsItsMakerNamed({ seen: { number } }: Token): boolean {
  if (number.status === 'unbundled') return number.shape === 'foreign';
  return number.status !== 'listed' && number.nearest[0].sharedNumber === true;
}

const anotherMaker = (): string => t('Another maker is named for it.');
const describedAsOther = (): string => t('It is described as something other than a bearing.');
const noEvidence = (): string => t('Nothing beside it says that it is a bearing.');

/** In order: the first that applies decides. When in doubt a token is no part: a checker that cries wolf is uninstalled. */
const DECISIONS: Decision[] = [
  { name: 'hidden', when: ({ seen }) => seen.hidden, gives: 'no', because: () => t('It is struck out, or not shown.') },
  {
    name: 'unmistakable-in-a-name',
    when: ({ seen, isLowerCaseOutsideBom }) =>
      isUnmistakable(seen.number) &&
      (seen.inIdentifier || seen.inLongerCode || (isLowerCaseOutsideBom && !seen.annotated)),
    gives: 'card',
  },
  {
    name: 'longer-code',
    when: ({ seen }) => seen.inLongerCode,
    gives: 'no',
    because: () => t('It is part of a longer code.'),
  },
  {
    name: 'common-number',
    when: (token) =>
      token.isCommon &&
      (token.isBare || (token.seen.number.shape === 'likely' && !token.isListedAsPart)) &&
      !token.seen.annotated &&
      token.seen.duty !== 'travel' &&
      !token.isCalledBearing,
    gives: 'no',
    because: noEvidence,
  },
  {
    // A wrong size takes more to believe: SW13 beside a bearing is the width of a spanner.
    name: 'bare-number',
    when: (token) =>
      token.needsContext &&
      !token.named &&
      !token.seen.annotated &&
      token.seen.duty !== 'travel' &&
      !(token.listed && (token.seen.duty !== undefined || token.isCalledBearing)),
    gives: 'no',
    because: noEvidence,
  },
  {
    name: 'other-maker',
    when: (token) => token.seen.maker === 'other' && !token.isCommon,
    gives: 'no',
    because: anotherMaker,
  },
  { name: 'maker-named', when: (token) => needsItsMakerNamed(token) && token.named, gives: 'yes' },
  {
    name: 'maker-not-named',
    when: needsItsMakerNamed,
    gives: 'no',
    because: () => t('Other makers use such numbers too, and NB is not named.'),
  },
  { name: 'annotated', when: ({ seen }) => seen.annotated, gives: 'yes' },
  { name: 'our-maker', when: ({ seen }) => seen.maker === 'ours' && seen.alone, gives: 'yes' },
  {
    name: 'foreign-suffix',
    when: ({ seen, named }) => !named && seen.number.shape === 'foreign',
    gives: 'no',
    because: () => t('No such series has this suffix, so it is taken for another maker’s.'),
  },
  {
    name: 'lower-case',
    when: (token) => token.isLowerCaseOutsideBom,
    gives: 'no',
    because: () => t('It is in lower case, outside a bill of materials.'),
  },
  {
    name: 'rival-attached',
    when: ({ seen, named, hasContext }) =>
      !named && hasContext && seen.number.maker === 'NB' && hasRivalAttached(seen.before, seen.after),
    gives: 'no',
    because: anotherMaker,
  },
  {
    name: 'electronic',
    when: (token) => (token.isBare ? token.topic : !token.named && token.seen.row?.description()) === 'electronic',
    gives: 'no',
    because: () => t('It is described as an electronic part.'),
  },
  { name: 'distinctive', when: ({ seen }) => ['distinctive', 'likely'].includes(seen.number.shape), gives: 'yes' },

  // What is left is a bare number, such as SR21.
  {
    name: 'other-column',
    when: ({ seen, named, isShort }) => isShort && !named && seen.row?.isInOtherColumn() === true,
    gives: 'no',
    because: describedAsOther,
  },
  {
    name: 'rival-near',
    when: ({ seen, named, listed, isShort }) =>
      !named &&
      seen.number.maker === 'NB' &&
      (isShort || !listed) &&
      (namesRival(`${seen.before} ${seen.after}`) || seen.row?.namesRival() === true),
    gives: 'no',
    because: anotherMaker,
  },
  {
    // "SRE20, Camera" says where the bush goes. Only a short number with no stroke might be the device itself.
    name: 'used-in-device',
    when: ({ seen, listed, topic, isShort }) =>
      topic === 'device' && listed && (seen.duty === 'travel' || (seen.duty !== undefined && !isShort)),
    gives: 'yes',
  },
  {
    name: 'other-thing',
    when: (token) => token.isOtherThing && (token.seen.alone || token.isCommon),
    gives: 'no',
    because: describedAsOther,
  },
  { name: 'other-field', when: (token) => token.isOtherThing, gives: 'doubt', because: describedAsOther },
  { name: 'named', when: ({ named }) => named, gives: 'yes' },
  {
    name: 'variable',
    when: ({ seen }) => !seen.inBom && /^(?:\.\w+\(|\[|->|\s*(?:<<|>>|[&|^]=?\s*[\d(~]))/.test(seen.after),
    gives: 'doubt',
    because: () => t('It is computed with, as a variable is.'),
  },
  {
    name: 'ticket',
    when: ({ seen }) => !seen.inBom && /^[A-Z]+-\d+$/.test(seen.token),
    gives: 'no',
    because: () => t('It is written as tickets and requirements are numbered.'),
  },
  {
    name: 'inch-ball-bearing',
    when: (token) => token.topic === 'ball-bearing' && !token.isPlausible,
    gives: 'no',
    because: () => t('Stainless ball bearings in inch sizes have such numbers.'),
  },
  { name: 'bearing-word', when: ({ topic }) => topic === 'bearing' || topic === 'ball-bearing', gives: 'yes' },
  { name: 'has-duty', when: ({ seen }) => seen.duty !== undefined, gives: 'yes' },
  { name: 'listed-in-bom', when: ({ seen, listed }) => listed && seen.inBom, gives: 'yes' },
  {
    // A short number needs a description that at least sounds like a machine, or none.
    name: 'plausible-size',
    when: (token) =>
      !token.listed && token.seen.alone && token.isPlausible && !(token.isShort && token.topic === 'unknown'),
    gives: 'yes',
  },
];

const OTHERWISE: Decision = { name: 'no-evidence', when: () => true, gives: 'doubt', because: noEvidence };

/** Decides whether a token is the maker's part number. */
export function recognise(evidence: Evidence): { decision: Decision; confidence: Confidence | undefined } {
  const token = new Token(evidence);
  const decision = DECISIONS.find(({ when }) => when(token)) ?? OTHERWISE;
  if (decision.gives === 'yes' || decision.gives === 'card') return { decision, confidence: 'certain' };
  const isExact = token.listed && !token.isCommon && evidence.token === evidence.number.partNumber;
  return { decision, confidence: decision.gives === 'doubt' && isExact ? 'possible' : undefined };
}
