import { carriedOf, type CarriedFile } from '../../core/design/carried';
import type { Design } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { designIn } from '../design-file';
import { readDocument } from '../read';
import type { Reading } from '../reading';
import type { Environment } from '../settings';
import { isSameFile, type DesignReading, type Follow, type ReadFile } from './design';

/** The design that an axis carries, then the one that this carries, and so on. A fault ends the chain. */
export async function carriedBy(file: string, design: Design, follow: Follow, below = [file]): Promise<CarriedFile[]> {
  const path = design.carriage?.carries?.design;
  const upper = path?.trim() ? await follow(file, path) : undefined;
  if (!path || !upper) return [];
  if (below.some((each) => isSameFile(each, upper.file))) return [{ fault: t('{0} would carry itself.', path) }];
  const { refusal, lines } = upper.reading;
  const read = refusal ? { design: undefined, error: refusal } : designIn(lines.text);
  if (!read.design) return [{ fault: `${path}: ${read.error}` }];
  return [{ design: read.design }, ...(await carriedBy(upper.file, read.design, follow, [...below, upper.file]))];
}

/** A stack takes a while to work out, and is asked for again whenever any design changes. */
const latest = new WeakMap<Reading, { chain: string; reading: DesignReading }>();

/** A design's reading, made again with the axes that it carries. */
export async function withCarried(own: ReadFile, environment: Environment, follow: Follow): Promise<DesignReading> {
  const { name, lines, mentions } = own.reading;
  const design = mentions[0]?.design;
  const files = design ? await carriedBy(own.file, design, follow) : [];
  if (files.length === 0) return own.reading;
  const upper = await follow(own.file, design?.carriage?.carries?.design ?? '');
  const [chain, known] = [JSON.stringify([upper?.file, files]), latest.get(own.reading)];
  if (known?.chain === chain) return known.reading;
  const carried = carriedOf(files, environment.catalog);
  const reading = { ...readDocument(name, lines.text, { ...environment, carried }), carries: upper?.file };
  latest.set(own.reading, { chain, reading });
  return reading;
}
