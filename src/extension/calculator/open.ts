import * as vscode from 'vscode';
import type { Design } from '../../core/design/schema';
import { reasonOf } from '../../core/validation';
import { isDesignFile } from '../../documents';
import { stateSchema } from '../../webview/protocol';
import { subjectOf } from '../commands/arguments';
import { openDesign, openOneOf } from '../join/open-design';
import { warn } from '../messages';
import { baseName } from '../workspace/files';
import { DESIGN_EDITOR, DesignEditor, type Services } from './design-editor';
import { setDesign } from './design-text';

/** The panel in which releases up to 0.3 held a design that had no file. */
const RELEASED_PANEL = 'nb.calculator';

/** The editor of `*.nb.json`, and "NB: Open calculator", which opens an untitled design in it. */
export function registerCalculator(services: Services): vscode.Disposable[] {
  const editors = new WeakMap<vscode.TextDocument, DesignEditor>();
  /** The design that the command opened last. The next one takes its place, unless the user has changed it. */
  let last: { document: vscode.TextDocument; version: number } | undefined;

  async function openUntitled(
    uri: vscode.Uri,
    design: Design,
    column: vscode.ViewColumn,
  ): Promise<vscode.TextDocument> {
    await openDesign(uri, column);
    // Opened first, the document would be tied to its path, and be saved there with no question.
    const document = await vscode.workspace.openTextDocument(uri);
    if (document.getText() || Object.values(design).some((value) => value !== undefined))
      await setDesign(document, design);
    return document;
  }

  async function openCalculator(...args: unknown[]): Promise<void> {
    const { design, origin, uri, designs } = await subjectOf(args, services.readings);
    if (uri && isDesignFile(uri.path)) return openDesign(uri);
    if (designs) return openOneOf(designs);
    const { Active, Beside } = vscode.ViewColumn;
    const spare = last && !last.document.isClosed && last.document.version === last.version ? last.document : undefined;
    // A row with no duty opens on the machines.
    const duty = origin && Object.keys(design.duty ?? {}).length === 0 ? undefined : design.duty;
    const column = vscode.window.activeTextEditor ? Beside : Active;
    const document = await openUntitled(spare?.uri ?? freeUntitled(), { ...design, duty }, column);
    last = { document, version: document.version };
    await editors.get(document)?.open({ origin }, uri);
  }

  /** One at a time, so that two panels do not take the same name. */
  let reopening: Promise<unknown> = Promise.resolve();

  /** The design becomes text as it is, so that one which this release would refuse can still be mended. */
  async function reopen(panel: vscode.WebviewPanel, { design = {}, ...rest }: { design?: Design } = {}): Promise<void> {
    const state = stateSchema.safeParse(rest).data;
    // A restored panel does not know its own column.
    const isPanel = (tab?: vscode.Tab): boolean =>
      tab?.input instanceof vscode.TabInputWebview && tab.input.viewType.endsWith(RELEASED_PANEL);
    const group = vscode.window.tabGroups.all.find(({ activeTab }) => isPanel(activeTab));
    const document = await openUntitled(freeUntitled(), design, group?.viewColumn ?? vscode.ViewColumn.Active);
    await editors
      .get(document)
      ?.open({ state, origin: state?.origin }, state?.origin && vscode.Uri.parse(state.origin.uri));
    panel.dispose();
  }

  return [
    vscode.commands.registerCommand('nb.openCalculator', openCalculator),
    vscode.window.registerCustomEditorProvider(DESIGN_EDITOR, {
      async resolveCustomTextEditor(document, panel) {
        editors.set(document, new DesignEditor(document, panel, services));
        if (!document.isUntitled) return;
        // Without a title of its own, the tab shows the name's extension twice.
        panel.title = baseName(document.uri).replace(/\.nb\.json$/, '');
        // For JSON with comments, VS Code would suggest saving it as `.nb.jsonc`.
        await vscode.languages.setTextDocumentLanguage(document, 'json');
      },
    }),
    vscode.window.registerWebviewPanelSerializer(RELEASED_PANEL, {
      deserializeWebviewPanel(panel, state?: { design?: Design }) {
        // VS Code opens no other editor in the group until this returns.
        reopening = reopening.then(() => reopen(panel, state)).catch((error: unknown) => warn(reasonOf(error)));
        return Promise.resolve();
      },
    }),
  ];
}

/** A tab that was restored and not yet shown has no document, so the tabs are asked too. */
function freeUntitled(): vscode.Uri {
  const tabs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
  const inputs = tabs.map(({ input }) => input as { uri?: vscode.Uri } | undefined);
  const taken = new Set([...inputs, ...vscode.workspace.textDocuments].map((each) => each?.uri?.toString()));
  for (let count = 1; ; count++) {
    const uri = vscode.Uri.from({ scheme: 'untitled', path: `Untitled-${count}.nb.json` });
    if (!taken.has(uri.toString())) return uri;
  }
}
