import { vscode } from './vscode';
import { t } from '../core/l10n';
import { whyNotReplaced } from '../documents';
import { reportFormatOf } from '../views/document';
import { inform, warn } from './messages';
import { baseName, exists, write } from './workspace/files';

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
  await writeReport(target, await reportAs(reportFormatOf(target.path)));
}

/** Writes a report whole or not at all, and over nothing but an earlier report. */
async function writeReport(target: vscode.Uri, text: string): Promise<void> {
  const { fs } = vscode.workspace;
  const refusal = (await exists(target)) && whyNotReplaced(baseName(target), await fs.readFile(target));
  if (refusal) return warn(refusal);
  const draft = target.with({ path: `${target.path}.${Date.now()}.tmp` });
  try {
    await write(draft, text);
    await fs.rename(draft, target, { overwrite: true });
  } finally {
    if (await exists(draft)) await fs.delete(draft);
  }
  inform(t('The report is saved as {0}.', baseName(target)));
}
