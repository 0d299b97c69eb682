import path from 'node:path';
import { t } from '../core/l10n';
import { loadGlobs, loadWalk, type Designs, type JoinedReading, type ReadOptions } from '../documents';
import { diskFiles, fileError, kindOf, load, sizeOf } from './disk';
import { noticesOf } from './formats/format';
import { designsAmong, joinedReading } from './join';
import { complain, progress, remark } from './output';
import { findUp, shown } from './paths';
import { projectOf, type Project } from './project';

interface Options extends ReadOptions {
  /** Design files that speak for the files of the call, and are not checked themselves. */
  otherDesigns?: readonly string[];
}

/** A file or folder of a call, and the files to read for it. */
interface Target {
  name: string;
  isFolder: boolean;
  files: string[];
}

/** Reads the files, folders and globs of a call. What cannot be read is complained of, and yielded too. */
export async function* readAll(
  operands: string[],
  { otherDesigns = [], ...options }: Options,
): AsyncIterable<{ reading: JoinedReading; project: Project }> {
  const seen = new Set<string>();
  const targets: Target[] = [];
  for (const name of (await Promise.all(operands.map(targetsOf))).flat()) {
    const files: string[] = [];
    const isFolder = kindOf(name) === 'folder';
    for await (const file of isFolder ? filesIn(name, await projectOf(name)) : [name]) files.push(file);
    targets.push({ name, isFolder, files });
  }
  // A BOM's verdict rests on its designs, so those are read first.
  const designs = await designsAmong([...targets, ...otherDesigns.map((name) => ({ name, files: [name] }))]);
  for (const target of targets) {
    const project = await projectOf(target.name);
    for await (const reading of readingsOf(target, project, designs, seen, options)) {
      if (reading.refusal) complain(`${reading.name}: ${reading.refusal}`);
      for (const notice of noticesOf(reading)) remark(`${reading.name}: ${notice}`);
      yield { reading, project };
    }
  }
  progress.clear();
}

/** What an operand names: itself, or if it is a glob that the shell left alone, its matches. */
async function targetsOf(operand: string): Promise<string[]> {
  if (kindOf(operand)) return [operand];
  try {
    const matches = await (await import('./expand')).expand(operand);
    if (matches.length === 0) complain(`${operand}: ${t('No file or folder matches.')}`);
    return matches;
  } catch (error) {
    complain(`${operand}: ${fileError(error)}`);
    return [];
  }
}

/** Each file once. The project's own catalogues come first, as their faults bear on all the rest. */
async function* readingsOf(
  { name: target, isFolder, files }: Target,
  project: Project,
  designs: Designs,
  seen: Set<string>,
  options: ReadOptions,
): AsyncIterable<JoinedReading> {
  const isNew = (file: string): boolean => !seen.has(path.resolve(file)) && Boolean(seen.add(path.resolve(file)));
  yield* project.catalogReadings.filter(
    ({ name, findings, refusal }) => isNew(name) && (refusal || findings.length > 0 || shown(target) === name),
  );
  for (const file of files) {
    if (!isNew(file)) continue;
    if (progress.isWanted) progress.show(file, await sizeOf(file));
    const loaded = await load(file, project.encoding);
    if (loaded.text !== undefined || !isFolder || !loaded.skippable)
      yield joinedReading(file, loaded, project, designs, options);
    else if (loaded.noteworthy) remark(`${file}: ${loaded.refusal}`);
  }
}

async function* filesIn(folder: string, project: Project): AsyncIterable<string> {
  const { Walker } = await loadWalk();
  const { excludeMatcher } = await loadGlobs();
  const root = findUp(folder, '.git') ?? findUp(folder, '.gitignore') ?? path.resolve(folder);
  const relative = (from: string, to: string): string => path.relative(from, to).replaceAll(path.sep, '/');
  const matches = excludeMatcher(project.exclude);
  const walker = new Walker(diskFiles(root), (file) => matches(relative(project.root ?? root, path.join(root, file))));
  const named = (file: string): string =>
    path.join(folder, path.relative(folder, path.join(root, file))).replaceAll(path.sep, '/');
  for await (const file of walker.walk(relative(root, folder), (at, error) =>
    complain(`${named(at)}: ${fileError(error)}`),
  )) {
    yield named(file);
  }
}
