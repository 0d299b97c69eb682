import { vscode } from '../vscode';
import { exists, fileOf, load, WORKBOOK_SCHEME } from './files';
import { watchFile } from './watch';

/** The read-only text views of workbooks. Each follows its file, wherever that is, for as long as it is open. */
export class WorkbookViews implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners = [
    vscode.workspace.registerTextDocumentContentProvider(WORKBOOK_SCHEME, this),
    vscode.workspace.onDidCloseTextDocument((document) => {
      // A change of language is told as a close too.
      if (!document.isClosed) return;
      this.watchers.get(document.uri.toString())?.dispose();
      this.watchers.delete(document.uri.toString());
    }),
  ];

  async provideTextDocumentContent(view: vscode.Uri): Promise<string> {
    if (!this.watchers.has(view.toString()))
      this.watchers.set(
        view.toString(),
        watchFile(fileOf(view), () => void this.refresh(view)),
      );
    const { text, refusal } = await load(fileOf(view));
    return text ?? refusal;
  }

  async open(view: vscode.Uri): Promise<vscode.TextDocument> {
    await this.refresh(view);
    return vscode.workspace.openTextDocument(view);
  }

  /** A spreadsheet saves by putting a new file in the old one's place, so a missing file is waited for. */
  private async refresh(view: vscode.Uri): Promise<void> {
    if (await exists(fileOf(view))) this.changed.fire(view);
  }

  dispose(): void {
    vscode.Disposable.from(this.changed, ...this.listeners, ...this.watchers.values()).dispose();
  }
}
