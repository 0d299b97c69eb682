import * as vscode from 'vscode';
import { isWorkbook } from '../../documents/files/load';
import { extensionOf } from '../../documents/formats';
import { isChecked, WORKBOOK_SCHEME } from '../workspace/files';

/** A double click opens twice, and the text editor's late refusal would be drawn over our page. */
const SETTLE_MS = 400;

/** The workbook in a text editor's tab, unless the user's settings ask for that editor. */
function strandedIn({ input, isDirty }: vscode.Tab): vscode.Uri | undefined {
  if (!(input instanceof vscode.TabInputText) || isDirty) return undefined;
  const { uri } = input;
  if (!isWorkbook(uri.path) || uri.scheme === WORKBOOK_SCHEME || !isChecked(uri)) return undefined;
  const chosen = vscode.workspace.getConfiguration('workbench').get<Record<string, string>>('editorAssociations');
  return chosen?.[`*.${extensionOf(uri.path)}`] === 'default' ? undefined : uri;
}

function isInCustomEditor(uri: vscode.Uri): boolean {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputCustom && input.uri.toString() === uri.toString();
}

/**
 * Our editor is only an option, so that it takes no workbook from another. Where there is no other, a workbook lands in
 * the text editor, which can only say that it is binary. Ours then takes the place of that tab.
 */
export function registerFallback(viewType: string): vscode.Disposable[] {
  const { tabGroups } = vscode.window;
  const tried = new WeakSet<vscode.Tab>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function replaceActiveTab(): Promise<void> {
    const { activeTab: tab, viewColumn } = tabGroups.activeTabGroup;
    const uri = tab && !tried.has(tab) && strandedIn(tab);
    if (!uri) return;
    tried.add(tab);
    const options = { viewColumn, preview: tab.isPreview };
    // A window that is starting opens files before it knows of other editors, so it is asked again.
    await vscode.commands.executeCommand('vscode.open', uri, options);
    if (!isInCustomEditor(uri)) await vscode.commands.executeCommand('vscode.openWith', uri, viewType, options);
    const left = tabGroups.activeTabGroup.tabs.filter((each) => strandedIn(each)?.toString() === uri.toString());
    await tabGroups.close(left, true);
  }

  function lookSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void replaceActiveTab(), SETTLE_MS);
  }

  lookSoon();
  return [
    tabGroups.onDidChangeTabs(lookSoon),
    tabGroups.onDidChangeTabGroups(lookSoon),
    new vscode.Disposable(() => clearTimeout(timer)),
  ];
}
