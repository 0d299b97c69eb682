import * as vscode from 'vscode';
import { DESIGN_VERSION, type Design } from '../../core/axis/design';
import { lookUp } from '../../core/catalog/part-number';
import { t } from '../../core/l10n';
import { scenarioOf } from '../../core/scenario';
import { isDesignFile } from '../../documents/design-file';
import { formatJson } from '../../documents/edits/json';
import { reportOf } from '../../views/report';
import type { Options } from '../configuration';
import { baseName } from '../files';
import { inform } from '../messages';

export const DESIGN_EDITOR = 'nb.design';

function inWorkspace(name: string): vscode.Uri | undefined {
  const folder = vscode.workspace.workspaceFolders?.[0];
  return folder && vscode.Uri.joinPath(folder.uri, name);
}

async function write(uri: vscode.Uri, text: string): Promise<void> {
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

export async function saveDesign(design: Design): Promise<void> {
  const chosen = await vscode.window.showSaveDialog({
    defaultUri: inWorkspace('axis.nb.json'),
    title: t('Save as design file…'),
  });
  if (!chosen) return;
  const file = isDesignFile(chosen.path)
    ? chosen
    : chosen.with({ path: `${chosen.path.replace(/\.json$/i, '')}.nb.json` });
  // The dialog asked before overwriting the name that was typed, not the one made from it.
  const taken =
    file !== chosen &&
    (await vscode.workspace.fs.stat(file).then(
      () => true,
      () => false,
    ));
  if (taken) throw new Error(t('{0} exists already. Choose it by its full name to replace it.', baseName(file)));
  await write(file, `${formatJson({ version: DESIGN_VERSION, ...design })}\n`);
  await vscode.commands.executeCommand('vscode.openWith', file, DESIGN_EDITOR);
}

export async function exportReport(
  { design, compared }: { design: Design; compared: string[] },
  options: Options,
  file?: vscode.Uri,
): Promise<void> {
  const { catalog, rules, defaultDuty } = options;
  const { part, error } = lookUp(design.part ?? '', catalog);
  if (!part) throw new Error(error);
  const target = await vscode.window.showSaveDialog({
    title: t('Export report: end the name in .html or .md'),
    defaultUri:
      file?.with({ path: file.path.replace(/(?:\.nb)?\.json$/i, '') + '.html' }) ??
      inWorkspace(`${part.partNumber}.html`),
    filters: { HTML: ['html'], Markdown: ['md'] },
  });
  if (!target) return;
  const input = {
    part,
    design,
    rules,
    scenario: scenarioOf(design, defaultDuty),
    compared: compared.flatMap((each) => catalog.find(each) ?? []),
  };
  await write(target, reportOf(input, /\.(?:md|markdown)$/i.test(target.path) ? 'markdown' : 'html'));
  inform(t('The report is saved as {0}.', baseName(target)));
}
