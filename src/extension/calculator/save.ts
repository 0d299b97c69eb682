import * as vscode from 'vscode';
import { DESIGN_VERSION, type Design } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { formatJson, isDesignFile } from '../../documents';
import { baseName, exists, inWorkspace, write } from '../workspace/files';
import { DESIGN_EDITOR } from './design-editor';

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
  const taken = file !== chosen && (await exists(file));
  if (taken) throw new Error(t('{0} exists already. Choose it by its full name to replace it.', baseName(file)));
  await write(file, `${formatJson({ version: DESIGN_VERSION, ...design })}\n`);
  await vscode.commands.executeCommand('vscode.openWith', file, DESIGN_EDITOR);
}
