import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { isWorkbook, locate, readLoaded, refused, type Follow, type ReadFile, type Reading } from '../../documents';
import type { Configuration } from '../workspace/configuration';
import { baseName, documentAt, isSameOrInside, load, mayRead, typeOf, workingCopyOf } from '../workspace/files';
import { watchFile } from '../workspace/watch';

export function readFileOf(uri: vscode.Uri, reading: Reading): ReadFile {
  const label = vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri) : baseName(uri);
  return { file: uri.toString(), label, reading };
}

/** The designs, and the files that they name. Each is read once, and again when it changes on disk or in an editor. */
export class Sources implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly files = new Map<string, { uri: vscode.Uri; reading: Promise<Reading> }>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners = [
    this.changed,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.forget(document.uri);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.forget(uri)),
  ];

  /** `readOpen` reads a document in an editor, whose unsaved text counts before the disk's. */
  constructor(
    private readonly configuration: Configuration,
    private readonly readOpen: (document: vscode.TextDocument) => Promise<Reading>,
  ) {}

  async read(uri: vscode.Uri): Promise<ReadFile> {
    const known = this.files.get(uri.toString()) ?? { uri, reading: this.readNow(uri) };
    this.files.set(uri.toString(), known);
    return readFileOf(uri, await known.reading);
  }

  readonly follow: Follow = async (from, path) => {
    const design = workingCopyOf(vscode.Uri.parse(from));
    // A design that was never saved has no folder for a relative path to start from.
    const located = locate(path, design.scheme === 'untitled' ? undefined : vscode.Uri.joinPath(design, '..'));
    if (!located) return undefined;
    const uri = vscode.Uri.from(located);
    if (!(await mayRead(uri)))
      return readFileOf(uri, refused(uri.path, t('In Restricted Mode, only a file inside the workspace is read.')));
    // The workspace's watcher does not see a file outside it, or in a folder that it excludes.
    if (!this.watchers.has(uri.toString()))
      this.watchers.set(
        uri.toString(),
        watchFile(uri, () => this.forget(uri)),
      );
    return this.read(uri);
  };

  /** Says that a file, or all in a folder, may have changed. With no address, every file may have. */
  forget(place?: vscode.Uri): void {
    const { size } = this.files;
    for (const [key, { uri }] of this.files) if (!place || isSameOrInside(uri, place)) this.files.delete(key);
    if (this.files.size < size) this.changed.fire();
  }

  private async readNow(uri: vscode.Uri): Promise<Reading> {
    if (!(((await typeOf(uri)) ?? 0) & vscode.FileType.File)) return refused(uri.path, t('There is no such file.'));
    const document = isWorkbook(uri.path) ? undefined : documentAt(uri);
    if (document?.isDirty) return this.readOpen(document);
    return readLoaded(uri.path, await load(uri), await this.configuration.optionsFor(uri));
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners, ...this.watchers.values()).dispose();
  }
}
