import path from 'node:path';
import { carriedOf, type Carried } from '../core/design/carried';
import type { Design } from '../core/design/schema';
import { t } from '../core/l10n';
import {
  carriedBy,
  Designs,
  isDesignFile,
  linked,
  readLoaded,
  refused,
  type Follow,
  type JoinedDesign,
  type JoinedReading,
  type Loaded,
  type ReadFile,
  type ReadOptions,
} from '../documents';
import { kindOf, load } from './disk';
import { shown } from './paths';
import { projectOf, type Project } from './project';

/** What tells a file from every other, however its path was typed. */
export const addressOf = (name: string): string => path.resolve(name).replaceAll(path.sep, '/');

/** Several designs name one BOM, which is read once. */
const named = new Map<string, Promise<ReadFile>>();

async function read(name: string, project: Project): Promise<ReadFile> {
  const reading =
    kindOf(name) === 'file'
      ? readLoaded(name, await load(name, project.encoding), project)
      : refused(name, t('There is no such file.'));
  return { file: addressOf(name), label: name, reading };
}

/** The files that a design names are read whether or not they are among the files of the call. */
function followIn(project: Project): Follow {
  return (from, typed) => {
    // The design may have been written on Windows.
    const file = path.resolve(path.dirname(from), typed.replaceAll('\\', '/'));
    const known = named.get(file) ?? read(shown(file), project);
    named.set(file, known);
    return known;
  };
}

/** The designs among the files of a call, each with the settings of the file or folder that it was found under. */
export async function designsAmong(targets: readonly { name: string; files: readonly string[] }[]): Promise<Designs> {
  const designs = new Map<string, JoinedDesign>();
  for (const { name, files } of targets) {
    for (const file of files.filter(isDesignFile)) {
      if (designs.has(addressOf(file))) continue;
      const project = await projectOf(name);
      const design = await linked(await read(file, project), project, followIn(project));
      if (design) designs.set(design.file, design);
    }
  }
  return new Designs([...designs.values()]);
}

/** A design, checked against the files that it names; or any other file, with what its designs say of its parts. */
export function joinedReading(
  name: string,
  loaded: Loaded,
  project: Project,
  designs: Designs,
  options: ReadOptions,
): JoinedReading {
  const file = addressOf(name);
  const design = designs.all.find((each) => each.file === file);
  if (design) return design.reading;
  const speaking = designs.speakingFor(file);
  const known = speaking.find(({ bom, environment }) => bom?.file === file && environment === project)?.bom?.reading;
  // Designs are joined to mentions, so those are kept whatever was asked.
  const reading = known ? { ...known, name } : readLoaded(name, loaded, project, speaking.length > 0 ? {} : options);
  return designs.joinedTo({ file, label: name, reading }, project);
}

/** What a design in a file carries. */
export async function carriedAt(name: string, design: Design, project: Project): Promise<Carried | undefined> {
  return carriedOf(await carriedBy(addressOf(name), design, followIn(project)), project.catalog);
}

/** One design file by itself, checked against the files that it names. */
export async function designAt(name: string): Promise<JoinedDesign | undefined> {
  return (await designsAmong([{ name, files: [name] }])).all[0];
}
