import { vscode } from '../vscode';
import { reasonOf } from '../../core/validation';
import { loadGlobs, loadWalk, type Walker } from '../../documents';
import { warn } from '../messages';
import type { Configuration } from './configuration';
import { filesUnder, isSameOrInside, pathInWorkspace, typeOf } from './files';

/** Leaves out what git ignores, what `nb.exclude` names and what the Explorer hides. */
export async function walkerFor(folder: vscode.WorkspaceFolder, configuration: Configuration): Promise<Walker> {
  const { anchoredMatcher } = await loadGlobs();
  const { Walker } = await loadWalk();
  const { isExcluded } = await configuration.optionsFor(folder.uri);
  const hidden = vscode.workspace.getConfiguration('files', folder).get<Record<string, unknown>>('exclude') ?? {};
  const isHidden = anchoredMatcher(Object.keys(hidden).filter((glob) => hidden[glob] === true));
  return new Walker(filesUnder(folder.uri), (path) => isExcluded(path) || isHidden(path));
}

/** The files to check at a place in the workspace: all under a folder, or the one file. `isAskedFor` overrides the excludes. */
export async function* filesAt(
  place: vscode.Uri,
  configuration: Configuration,
  isAskedFor = false,
): AsyncIterable<vscode.Uri> {
  const folder = vscode.workspace.getWorkspaceFolder(place);
  const type = folder && (await typeOf(place));
  if (!folder || !type) return;
  const walker = await walkerFor(folder, configuration);
  const path = isSameOrInside(folder.uri, place) ? '' : pathInWorkspace(place);
  const isFolder = Boolean(type & vscode.FileType.Directory);
  if (path !== '' && !isAskedFor && (await walker.skips(path, isFolder))) return;
  yield* isFolder ? filesIn(walker, folder, path) : [place];
}

export async function* filesIn(
  walker: Walker,
  folder: vscode.WorkspaceFolder,
  start: string,
): AsyncIterable<vscode.Uri> {
  for await (const path of walker.walk(start, (at, error) => warn(`${at}: ${reasonOf(error)}`))) {
    yield vscode.Uri.joinPath(folder.uri, path);
  }
}
