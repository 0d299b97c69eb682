import families from '../../../catalog/common/unrated.json';
import { t } from '../l10n';
import { once } from '../once';

/** Linear bearings that are counted, though no ratings are bundled for them. The patterns are regular expressions. */
interface Family {
  /** Left out where many makers use the numbers. */
  maker?: string;
  /** What one of them is, with its article. */
  title: string;
  prefix: string;
  /** What follows the prefix in a number that counts only where its maker is named. */
  rest?: string;
  /** What follows the prefix in a number that nothing else has. */
  distinctiveRest?: string;
}

export interface Unbundled {
  status: 'unbundled';
  partNumber: string;
  /** Empty where many makers use the number. */
  maker: string;
  shape: 'distinctive' | 'foreign';
  title: string;
}

const FAMILIES: readonly Family[] = families;

export const UNRATED_PREFIXES = FAMILIES.map(({ prefix }) => prefix);

const patterns = once(() =>
  FAMILIES.map(({ prefix, rest = '(?!)', distinctiveRest = '(?!)', maker = '', title }) => ({
    maker,
    title,
    pattern: new RegExp(`^(?:${prefix})-?(?:(?<distinctive>${distinctiveRest})|${rest})$`),
  })),
);

/** Reads a number, in capitals, of a family that has no ratings here. Such a number is never called wrong. */
export function parseUnrated(text: string): Unbundled | undefined {
  const partNumber = text.replace(/\s/g, '');
  for (const { maker, title, pattern } of patterns()) {
    const match = pattern.exec(partNumber);
    const shape = match?.groups?.distinctive ? 'distinctive' : 'foreign';
    if (match) return { status: 'unbundled', partNumber, maker, shape, title };
  }
  return undefined;
}

export function unbundledMessage({ partNumber, title }: Unbundled): string {
  return t('{0} is {1} for which no ratings are bundled.', partNumber, t(title));
}
