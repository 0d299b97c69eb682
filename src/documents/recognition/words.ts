import { once } from '../../core/once';
import words from './words.json';

/** What the words around a token are about. The words themselves are in `words.json`. */

/**
 * A rotary or any other bearing (stainless inch ball bearings are numbered SR2 to SR1810); an electronic part; another
 * field with codes like ours; another device; a rail; a thing that holds a part; or a place in a machine.
 */
export type Topic = Exclude<keyof typeof words.topics, 'none'>;

export const listed = (lines: readonly string[]): string[] => lines.flatMap((line) => line.split(', '));

const isLatin = (word: string): boolean => /[a-z]/.test(word);

/** A word with a star may end a compound. */
const vocabulary = once(() => {
  const entries = Object.entries(words.topics).flatMap(([topic, lines]) =>
    listed(lines).map((word) => ({ word, topic })),
  );
  const any = (wanted: (word: string) => boolean): string =>
    entries
      .map(({ word }) => word)
      .filter(wanted)
      .sort((a, b) => b.length - a.length)
      .map((word) => word.replace('*', '').replaceAll(' ', ' ?'))
      .join('|');
  const [whole, ending] = [any((word) => isLatin(word) && word[0] !== '*'), any((word) => word[0] === '*')];
  const pattern = [
    `(?:(?<![a-zà-ÿ])(${whole})|(${ending}))(?:e?s|e?n)?(?![a-zà-ÿ])`,
    `(${any((word) => !isLatin(word))})`,
    // An address in hexadecimal, and an electrical rating.
    String.raw`\b(0x)[0-9a-f]+\b|\b\d+(?:\.\d+)? ?(v)(?:dc|ac)?\b|\b\d+(?:\.\d+)? ?(ma|uf|nf|ohm)\b`,
  ];
  const topics = new Map(entries.map(({ word, topic }) => [word.replace(/[* ]/g, ''), topic]));
  return { pattern: new RegExp(pattern.join('|'), 'g'), topics };
});

/** The navigator's "bearing 270". */
const COMPASS = /^(?: \d{3}\b|[ =:]*\d+(?:\.\d+)? ?(?:°|deg))/;
const PHRASE_BREAK =
  /[,;()[\]|#、。]|\/[/*]|\. | - | — |\b(?:for|on|in|of|with|near|at|to|by|from|under|beside|behind|and|für|mit|pour|avec|de|du)\b(?! mind)/;

/** Lower case, with `motorBush` and `motor_bush` as two words. */
function asWords(text: string): string {
  return (/[a-z][A-Z]|_/.test(text) ? text.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ') : text).toLowerCase();
}

function topicOfMatch(match: RegExpExecArray): Topic | undefined {
  const [found, whole, ending, ideographic, hexadecimal] = match;
  const word = whole ?? ending ?? ideographic;
  if (word === undefined) return hexadecimal ? 'unrelated' : 'device';
  if (word === 'bearing' && COMPASS.test(match.input.slice(match.index + found.length))) return undefined;
  const topic = vocabulary().topics.get(word.replaceAll(' ', ''));
  return topic === 'none' ? undefined : (topic as Topic);
}

export const isDevice = (topic: string | undefined): boolean => topic === 'device' || topic === 'rail';

/** The last noun names the thing: a "motor bush" is a bush, and a "bearing sensor" is a sensor. One word of another field outweighs all. */
function topicOfPhrase(phrase: string): Topic | undefined {
  if (!/\p{L}/u.test(phrase)) return undefined;
  const { pattern } = vocabulary();
  let topic: Topic | undefined;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(phrase); match; match = pattern.exec(phrase)) {
    const next = topicOfMatch(match);
    if (next === 'unrelated') return next;
    const onlyQualifies = next === 'place' ? topic && !isDevice(topic) : isDevice(next) && topic === 'electronic';
    if (next && !onlyQualifies) topic = next;
  }
  return topic;
}

/** The first topic that names a thing; failing that, a place. */
function firstTopic(phrases: string[]): Topic | undefined {
  let place: Topic | undefined;
  for (const phrase of phrases) {
    const topic = topicOfPhrase(phrase);
    if (topic && topic !== 'place') return topic;
    place ??= topic;
  }
  return place;
}

const phrasesOf = (text: string): string[] => asWords(text).split(PHRASE_BREAK);

/** A large BOM repeats its descriptions. */
const remembered = new Map<string, Topic | undefined>();

export function topicOf(text: string): Topic | undefined {
  if (remembered.has(text)) return remembered.get(text);
  if (remembered.size === 1000) remembered.clear();
  // A copy, as a slice would keep its whole document in memory.
  remembered.set([...text].join(''), firstTopic(phrasesOf(text)));
  return remembered.get(text);
}

/** The topic of just the phrase that a token stands in. */
export function topicOfOwnPhrase(before: string, after: string): Topic | undefined {
  return topicOfPhrase(`${phrasesOf(before).at(-1) ?? ''} ${phrasesOf(after)[0] ?? ''}`);
}

/** The topic of the words around a token: its own phrase first, then those after it, then those before. */
export function topicAround(before: string, after: string): Topic | undefined {
  const ownTopic = topicOfOwnPhrase(before, after);
  if (ownTopic && ownTopic !== 'place') return ownTopic;
  const others = [...phrasesOf(after).slice(1), ...phrasesOf(before).slice(0, -1).reverse()];
  return others.some((phrase) => topicOfPhrase(phrase) === 'unrelated')
    ? 'unrelated'
    : (firstTopic(others) ?? ownTopic);
}

export function isOtherThing(topic: string | undefined): boolean {
  return topic === 'electronic' || topic === 'unrelated' || isDevice(topic) || topic === 'holder';
}

const otherSubjects = once(() => new Set(listed(words.otherSubjects)));

/** Whether a header that we do not know says that its column lists something else: tanks, flights, motors. */
export function headsOtherThings(header: string): boolean {
  const noun = asWords(header)
    .replace(/(?<=\w)\W+(?:no|nr|number|id|name|code|tag)\b\W*$|\W+$/, '')
    .replace(/s$/, '');
  const topic = topicOf(header);
  return otherSubjects().has(noun) || otherSubjects().has(`${noun}s`) || (isOtherThing(topic) && topic !== 'holder');
}

/** "Housing for SRE20" refers to the part without being it. */
export function isReference(before: string, after: string): boolean {
  return (
    /\b(?:for|in|into|on|with|fits|holds|suits|replaces|was|(?<!copy )of|für|pour)\s+(?:(?:the|an?|NB|\d+ ?x)\s+)*$/i.test(
      before,
    ) || /^\s?用/.test(after)
  );
}
