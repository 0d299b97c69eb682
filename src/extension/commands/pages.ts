import { vscode } from '../vscode';
import { findRule } from '../../core/rating/rules';
import { toMarkdown } from '../../views/blocks';
import { partPage } from '../../views/part';
import { rulePage } from '../../views/rule';
import type { Configuration } from '../workspace/configuration';

const SCHEME = 'nb-page';

/** Shows the page of a rule code or a part number. It is made here, so it needs no network and is translated. */
export async function showPage(name: string): Promise<void> {
  await vscode.commands.executeCommand(
    'markdown.showPreviewToSide',
    vscode.Uri.from({ scheme: SCHEME, path: `/${name}.md` }),
  );
}

export function registerPages(extensionUri: vscode.Uri, configuration: Configuration): vscode.Disposable[] {
  const manual = vscode.Uri.joinPath(extensionUri, 'dist', 'manual', 'manual.md');
  return [
    vscode.commands.registerCommand('nb.openManual', () =>
      vscode.commands.executeCommand('markdown.showPreview', manual),
    ),
    vscode.commands.registerCommand('nb.explainRule', showPage),
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      async provideTextDocumentContent({ path }) {
        const name = path.slice(1, -'.md'.length);
        const rule = findRule(name);
        const { catalog } = await configuration.optionsFor();
        const part = catalog.find(name);
        return rule ? rulePage(rule) : part && toMarkdown(partPage(part, catalog));
      },
    }),
  ];
}
