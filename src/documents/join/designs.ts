import { bomOf } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { isDesignFile } from '../design-file';
import { refused } from '../read';
import type { Environment } from '../settings';
import { withCarried } from './carried';
import { speaksFor, type Follow, type JoinedDesign, type ReadFile } from './design';
import { keyOfNumber, linesByPart } from './listing';
import { checkedAgainstBom } from './not-in-bom';
import { requiredLifeFindings } from './required-life';
import { withDesigns, type JoinedReading } from './sizing';

/** A design file, with the files that it names. Any other file gives nothing, nor does a design with no part. */
export async function linked(
  own: ReadFile,
  environment: Environment,
  follow: Follow,
): Promise<JoinedDesign | undefined> {
  if (!isDesignFile(own.reading.name)) return undefined;
  const reading = await withCarried(own, environment, follow);
  const [mention] = reading.mentions;
  if (!mention) return undefined;
  const path = mention.design && bomOf(mention.design);
  const named = path ? await follow(own.file, path) : undefined;
  const isDesign = named && isDesignFile(named.file);
  const bom = isDesign ? { ...named, reading: refused(named.file, t('It is a design file.')) } : named;
  return { ...own, reading, mention, environment, bom };
}

/** The designs of a workspace, or of one call of the command line. */
export class Designs {
  /** Each is checked against its BOM. */
  readonly all: readonly JoinedDesign[];

  constructor(private readonly unchecked: readonly JoinedDesign[] = []) {
    this.all = unchecked.map((design) => this.checked(design));
  }

  /** The design need not be among these, or may be a newer version of one. */
  checked(design: JoinedDesign): JoinedDesign {
    const checked = checkedAgainstBom(design, this.unchecked);
    const lines = design.bom && linesByPart(design.bom.reading).get(keyOfNumber(design.mention.number));
    const line = lines?.find(({ written }) => written?.requiredLife);
    const ofLife = line ? requiredLifeFindings(line, design, design.environment.rules) : [];
    const reading = { ...checked.reading, ofBom: [...(checked.mention.ofBom ?? []), ...ofLife] };
    return { ...checked, reading };
  }

  speakingFor(file: string): JoinedDesign[] {
    return isDesignFile(file) ? [] : this.all.filter((design) => speaksFor(design, file));
  }

  /** A BOM or any other file, with what its designs say of its parts. */
  joinedTo(bom: ReadFile, environment: Environment): JoinedReading {
    const designs = this.speakingFor(bom.file);
    return designs.length > 0 ? withDesigns(bom, designs, environment) : bom.reading;
  }
}
