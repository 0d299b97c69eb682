import { vscode } from '../vscode';
import type { Reading } from '../../documents';
import type { Configuration } from '../workspace/configuration';
import { documentAt, exists, fileOf, isSameOrInside, pathInWorkspace } from '../workspace/files';
import type { Readings } from '../workspace/readings';
import { diagnosticsOf } from './to-diagnostics';

/** Keeps Problems in step with the open documents. */
export class Diagnostics implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('nb');
  private readonly catalogCollection = vscode.languages.createDiagnosticCollection('nb-catalogs');
  /** VS Code keeps a document for minutes after its tab is closed or its file deleted. These are such documents. */
  private readonly dismissed = new WeakSet<vscode.TextDocument>();
  private readonly closed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidClose = this.closed.event;
  private readonly listeners: vscode.Disposable[];
  private shownCatalogs?: unknown;

  constructor(
    readings: Readings,
    private readonly configuration: Configuration,
  ) {
    const watcher = vscode.workspace.createFileSystemWatcher('**/*', false, true, false);
    const revive = (uri: vscode.Uri | undefined): void => {
      const document = documentAt(uri);
      if (document && this.dismissed.delete(document)) readings.schedule(document);
    };
    this.listeners = [
      this.collection,
      this.catalogCollection,
      this.closed,
      watcher,
      watcher.onDidDelete((uri) => void this.forgetIfGone(uri)),
      watcher.onDidCreate((uri) => hasTab(uri) && revive(uri)),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.forget(uri))),
      vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri }) => this.forget(oldUri))),
      vscode.workspace.onDidCloseTextDocument((document) => this.close(document.uri)),
      // While a notebook is open, its cells have the findings.
      vscode.workspace.onDidOpenNotebookDocument(({ uri }) => this.collection.delete(uri)),
      vscode.workspace.onDidCloseNotebookDocument(({ uri }) => this.closed.fire(uri)),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        opened.map(uriOf).forEach(revive);
        for (const uri of closed.map(uriOf)) if (uri && !hasTab(uri)) this.dismiss(uri);
      }),
      readings.onDidRead(({ document, reading }) => {
        void this.showCatalogFindings();
        if (this.dismissed.has(document)) return;
        this.show(
          document.uri,
          reading.options.isExcluded(pathInWorkspace(fileOf(document.uri))) ? undefined : reading,
        );
      }),
      configuration.onDidChange(() => void this.showCatalogFindings()),
    ];
  }

  /** Whether an editor's text, and not the file on disk, decides the findings. */
  isOpen(uri: vscode.Uri): boolean {
    const document = documentAt(uri);
    if (document) return !this.dismissed.has(document);
    return vscode.workspace.notebookDocuments.some((notebook) => notebook.uri.toString() === uri.toString());
  }

  /** The documents that have findings in Problems. */
  get listed(): vscode.Uri[] {
    return [...this.collection].flatMap(([uri, diagnostics]) => (diagnostics.length > 0 ? uri : []));
  }

  show(uri: vscode.Uri, reading: Reading | undefined): void {
    const diagnostics = reading ? diagnosticsOf(reading) : [];
    if (diagnostics.length > 0 || this.collection.has(uri))
      this.collection.set(uri, diagnostics.length > 0 ? diagnostics : undefined);
  }

  /** Drops the findings of every file that is not open, unless `keep` says otherwise. */
  prune(keep: (uri: vscode.Uri) => boolean): void {
    for (const [uri] of [...this.collection]) if (!this.isOpen(uri) && !keep(uri)) this.collection.delete(uri);
  }

  async showCatalogFindings(): Promise<void> {
    const { files } = await this.configuration.catalogs();
    if (files === this.shownCatalogs) return;
    this.shownCatalogs = files;
    this.catalogCollection.clear();
    for (const { uri, reading } of files) this.catalogCollection.set(uri, diagnosticsOf(reading));
  }

  private dismiss(uri: vscode.Uri): void {
    const document = documentAt(uri);
    if (document) this.dismissed.add(document);
    this.close(uri);
  }

  private close(uri: vscode.Uri): void {
    this.collection.delete(uri);
    this.closed.fire(uri);
  }

  /** Many programs save a file by deleting it and writing it anew. */
  private async forgetIfGone(uri: vscode.Uri): Promise<void> {
    if (!(await exists(uri))) this.forget(uri);
  }

  private forget(gone: vscode.Uri): void {
    for (const document of vscode.workspace.textDocuments) {
      if (isSameOrInside(fileOf(document.uri), gone) && !document.isDirty) this.dismissed.add(document);
    }
    this.prune((uri) => !isSameOrInside(fileOf(uri), gone));
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }
}

function uriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
}

function hasTab(uri: vscode.Uri): boolean {
  return vscode.window.tabGroups.all.some(({ tabs }) => tabs.some((tab) => uriOf(tab)?.toString() === uri.toString()));
}
