import { existsSync } from 'node:fs';
import path from 'node:path';

/** The nearest folder, from `start` upward, that holds `marker`. */
export function findUp(start: string, marker: string): string | undefined {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, marker))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** A path with forward slashes: from the first of the folders that it is inside, or else whole. */
export function pathFrom(folders: readonly (string | undefined)[], file: string, platform = path): string {
  const isInside = (relative: string): boolean =>
    relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
  const relative = folders.flatMap((folder) => (folder ? platform.relative(folder, file) : [])).find(isInside);
  return (relative ?? platform.resolve(file)).replaceAll(platform.sep, '/');
}

export function shown(file: string): string {
  return pathFrom(['.'], file);
}

/**
 * A path as GitHub finds it. The working folder's repository comes first, as the file's own may be a submodule.
 * A runner with no git has a checkout with no `.git`.
 */
export function pathInRepository(file: string): string {
  return pathFrom([findUp('.', '.git'), findUp(file, '.git'), process.env.GITHUB_WORKSPACE, '.'], file);
}
