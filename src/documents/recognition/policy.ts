import type { PartNumber } from '../../core/catalog/part-number';
import { namesMaker, namesOtherMaker, topicAround, type Topic } from './words';

/** What the surroundings say about a token. Rows and plain lines both come down to this. */
export interface Evidence {
  token: string;
  /** The text on either side, within the token's cell or line. */
  before: string;
  after: string;
  /** An `nb:` annotation gives it a duty. */
  annotated: boolean;
  /** It stands in a bill of materials, where people write in any case. */
  inBom: boolean;
  /** It is all that a BOM's part or name cell holds. */
  alone: boolean;
  /** Its row gives it a duty: one with a stroke, or another. */
  duty?: 'travel' | 'other';
  /** What the row's maker cell says. */
  maker?: 'ours' | 'other';
  /** What the rest of the row describes: `unknown` for words that say nothing to us. */
  description: () => Topic | 'unknown' | undefined;
}

/** `possible` earns a one-line hover and nothing else. */
export type Confidence = 'certain' | 'possible';

/** Decides whether a token is the maker's part number. When in doubt it is not: a checker that cries wolf is uninstalled. */
export function recognise(number: PartNumber, evidence: Evidence): Confidence | undefined {
  const { token, before, after, annotated, inBom, maker } = evidence;
  if (maker === 'other') return undefined;
  const hasContext = before !== '' || after !== '';
  const named = maker === 'ours' || (hasContext && namesMaker(before, after, number.maker));
  const sharedAndUnlisted =
    number.status !== 'listed' && number.status !== 'unbundled' && number.nearest[0].sharedNumber;
  if (number.status === 'unbundled' || sharedAndUnlisted) return named ? 'certain' : undefined;
  if (annotated || (maker === 'ours' && evidence.alone)) return 'certain';

  const lowerCase = token !== token.toUpperCase();
  if (!named && (number.shape === 'foreign' || (lowerCase && !inBom))) return undefined;
  if (!named && hasContext && number.maker === 'NB' && namesOtherMaker(`${before} ${after}`)) return undefined;
  if (number.shape === 'distinctive') return !named && evidence.description() === 'electronic' ? undefined : 'certain';
  return recogniseBare(number, evidence, named);
}

function recogniseBare(
  number: Exclude<PartNumber, { status: 'unbundled' }>,
  evidence: Evidence,
  named: boolean,
): Confidence | undefined {
  const { token, before, after, inBom, alone, duty } = evidence;
  const own = before || after ? topicAround(before, after) : undefined;
  const topic = own && own !== 'place' ? own : (evidence.description() ?? own);
  const listed = number.status === 'listed';
  const fallback = listed && token === number.partNumber ? 'possible' : undefined;

  if (topic === 'electronic') return undefined;
  // "SRE20, Camera" says where the bush goes. Only a two-letter number with no stroke might be the device itself.
  if (topic === 'device' && listed && (duty === 'travel' || (duty && number.part.prefix.length > 2))) return 'certain';
  if (topic === 'device' || topic === 'unrelated') return alone ? undefined : fallback;
  if (named) return 'certain';
  // In code, a name that is computed with is a variable.
  if (!inBom && /^(?:\.\w+\(|\[|->|\s*(?:<<|>>|[&|^]=?\s*[\d(~]))/.test(after)) return fallback;
  // SR-21 is how tickets and requirements are numbered, whatever they are about.
  if (!inBom && /^[A-Z]+-\d+$/.test(token)) return undefined;
  if (topic === 'ball-bearing') return listed || number.plausible ? 'certain' : undefined;
  if (topic === 'bearing' || duty || (listed && inBom)) return 'certain';
  if (listed || !alone || !number.plausible) return fallback;
  // Two letters and a number name countless things, so a description must at least sound like a machine.
  return topic === 'unknown' && /^[A-Z]{2}\d/.test(number.partNumber) ? undefined : 'certain';
}
