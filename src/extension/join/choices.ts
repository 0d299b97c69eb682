import { vscode } from '../vscode';
import { isDesignFile, isWorkbook, pathFrom, readLoaded, type JoinedDesign } from '../../documents';
import type { Configuration } from '../workspace/configuration';
import { load } from '../workspace/files';
import { filesAt } from '../workspace/walk';
import { filesOf } from './design-files';

/** What a design could name, each by the path that would go in its file. The nearest come first. */
export interface Choices {
  boms: string[];
  designs: { path: string; name?: string }[];
}

export async function choicesFor(
  design: vscode.Uri,
  designs: readonly JoinedDesign[],
  configuration: Configuration,
): Promise<Choices> {
  if (design.scheme === 'untitled') return { boms: [], designs: [] };
  const boms = new Set<string>();
  for await (const file of possibleBoms(design, configuration)) {
    const path = pathFrom(design, file);
    if (!path || boms.has(path) || isDesignFile(path)) continue;
    const options = await configuration.optionsFor(file);
    if (readLoaded(file.path, await load(file), options, { findingsOnly: true }).partCount > 0) boms.add(path);
  }
  const axes = designs.flatMap(({ file, mention }) => {
    const path = file !== design.toString() && mention.design?.carriage && pathFrom(design, vscode.Uri.parse(file));
    return path ? { path, name: mention.scenario?.name } : [];
  });
  return { boms: [...boms].sort(nearestFirst), designs: axes.sort((a, b) => nearestFirst(a.path, b.path)) };
}

const nearestFirst = (a: string, b: string): number => a.split('/').length - b.split('/').length || a.localeCompare(b);

/** Every file beside the design, and the spreadsheets in the rest of its workspace folder. */
async function* possibleBoms(design: vscode.Uri, configuration: Configuration): AsyncIterable<vscode.Uri> {
  yield* await filesOf(vscode.Uri.joinPath(design, '..'));
  const root = vscode.workspace.getWorkspaceFolder(design)?.uri;
  if (!root) return;
  for await (const file of filesAt(root, configuration))
    if (isWorkbook(file.path) || /\.[ct]sv$/i.test(file.path)) yield file;
}
