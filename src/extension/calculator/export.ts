import * as vscode from 'vscode';
import type { Design } from '../../core/axis/design';
import { lookUp } from '../../core/catalog/part-number';
import { t } from '../../core/l10n';
import { reportFormatOf } from '../../views/document';
import { reportOf } from '../../views/report';
import type { Options } from '../workspace/configuration';
import { baseName, inWorkspace, write } from '../workspace/files';
import { inform } from '../messages';

export async function exportReport(
  { design, compared }: { design: Design; compared: string[] },
  options: Options,
  file?: vscode.Uri,
): Promise<void> {
  const { catalog } = options;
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
    context: options,
    compared: compared.flatMap((each) => catalog.find(each) ?? []),
  };
  await write(target, reportOf(input, reportFormatOf(target.path)));
  inform(t('The report is saved as {0}.', baseName(target)));
}
