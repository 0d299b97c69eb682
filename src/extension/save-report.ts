import { vscode } from './vscode';
import { t } from '../core/l10n';
import { reportFormatOf } from '../views/document';
import { inform } from './messages';
import { baseName, write } from './workspace/files';

/** Asks where a report is to go, and writes it in the format that its name says. */
export async function saveReport(
  defaultUri: vscode.Uri | undefined,
  reportAs: (format: 'html' | 'markdown') => string | Promise<string>,
): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: t('Export report: end the name in .html or .md'),
    defaultUri,
    filters: { HTML: ['html'], Markdown: ['md'] },
  });
  if (!target) return;
  await write(target, await reportAs(reportFormatOf(target.path)));
  inform(t('The report is saved as {0}.', baseName(target)));
}
