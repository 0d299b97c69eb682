import type { Assessment } from '../../core/assess';
import { remembered } from '../../core/once';
import type { Finding } from '../../core/rating/rules/rule';
import { assessmentOf, type CheckedMention, type Reading } from '../reading';
import type { Environment } from '../settings';

/** A file and what was read in it. */
export interface ReadFile {
  /** Its whole path or address, with `/` between the folders. */
  file: string;
  /** Its name for people. */
  label: string;
  reading: Reading;
}

/** Reads the file that a path in a design leads to. A missing file is a reading with a refusal. */
export type Follow = (from: string, path: string) => Promise<ReadFile | undefined>;

export interface DesignReading extends Reading {
  /** The file of the axis that it carries. */
  carries?: string;
  /** All that its BOM has against it, for its own report. In Problems, a short life is on the BOM's line instead. */
  ofBom?: Finding[];
}

/** A design file, with the files that it names. */
export interface JoinedDesign extends ReadFile {
  /** The mention of its part. */
  mention: CheckedMention;
  reading: DesignReading;
  environment: Environment;
  bom?: ReadFile;
}

/** Windows and macOS find a file by a path in any case. */
export const isSameFile = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const folderOf = (file: string): string => file.slice(0, file.lastIndexOf('/'));

export const fileNameOf = ({ label }: ReadFile): string => label.slice(label.lastIndexOf('/') + 1);

/** A design speaks for the BOM that it names. One that names none speaks for the files in its own folder. */
export function speaksFor({ file: design, bom }: JoinedDesign, file: string): boolean {
  return bom ? isSameFile(bom.file, file) : isSameFile(folderOf(design), folderOf(file));
}

/** How many of its BOM's parts a design answers for. One that gives the load on a single bush may not say. */
export function countOf({ mention }: JoinedDesign): number | undefined {
  return mention.scenario?.quantity;
}

export function neededBy(designs: readonly JoinedDesign[]): number {
  return designs.reduce((sum, design) => sum + (countOf(design) ?? 0), 0);
}

/** An axis takes a while to work out, and every line that it speaks for asks. */
export function assessmentOfDesign({ mention, environment }: JoinedDesign): Assessment | undefined {
  return remembered(mention, 'assessment', () => assessmentOf(mention, environment.rules));
}
