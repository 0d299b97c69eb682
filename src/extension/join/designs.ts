import { vscode } from '../vscode';
import { reasonOf } from '../../core/validation';
import { isDesignFile } from '../../documents/design-file';
import { awaitsDesign, DesignIndex } from '../../documents/join/designs';
import type { CheckedMention } from '../../documents/reading';
import { DESIGN_EDITOR } from '../calculator/design-editor';
import { warn } from '../messages';
import type { Configuration } from '../workspace/configuration';
import { baseName, documentAt, exists, fileOf, filesUnder, isSameOrInside, typeOf } from '../workspace/files';
import type { DocumentReading, Readings } from '../workspace/readings';
import { filesAt } from '../workspace/walk';

export const OPEN_DESIGN = 'nb.openDesign';

/** In a large workspace, a hover does not wait for the search to end. */
const LONGEST_WAIT_MS = 1000;

/**
 * The design files of the workspace, kept up to date. They are searched for when a part first needs them. For a BOM
 * outside the workspace, those in its own folder count too.
 */
export class Designs implements vscode.Disposable {
  index = new DesignIndex();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  /** By their addresses. */
  readonly files = new Map<string, { uri: vscode.Uri; reading: DocumentReading }>();
  private readonly outerFolders = new Map<string, vscode.Uri>();
  /** One update at a time, so that an older one never overwrites a newer one. Absent until the first is asked for. */
  private updates?: Promise<void>;
  private readonly listeners: vscode.Disposable[] = [
    this.changed,
    vscode.commands.registerCommand(OPEN_DESIGN, (file: string) => openDesign(vscode.Uri.parse(file))),
  ];

  constructor(
    private readonly configuration: Configuration,
    private readonly readings: Readings,
  ) {
    // A design is flagged when its BOM drifts, even if nothing has shown its verdict yet.
    this.listeners.push(
      readings.onDidRead(({ document, reading }) => {
        if (reading.partCount > 0) this.start(fileOf(document.uri));
      }),
    );
  }

  /** The index, once it has the designs that these mentions of a file could be joined to. */
  async indexFor(uri: vscode.Uri | undefined, mentions: readonly CheckedMention[]): Promise<DesignIndex> {
    if (mentions.length > 0) this.start(uri && fileOf(uri));
    if (mentions.some(awaitsDesign))
      await Promise.race([this.updates, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
    return this.index;
  }

  private start(file: vscode.Uri | undefined): void {
    if (!this.updates) {
      this.follow();
      this.searchAll();
    }
    if (!file || file.scheme === 'untitled' || vscode.workspace.getWorkspaceFolder(file)) return;
    const folder = vscode.Uri.joinPath(file, '..');
    if (this.outerFolders.has(folder.toString())) return;
    this.outerFolders.set(folder.toString(), folder);
    this.watch(new vscode.RelativePattern(folder, '*'));
    this.queue(() => this.search(folder));
  }

  private follow(): void {
    const { workspace } = vscode;
    const refreshDesign = ({ uri }: vscode.TextDocument): void => {
      if (isDesignFile(uri.path)) this.queue(() => this.search(uri));
    };
    this.watch('**/*');
    this.listeners.push(
      this.readings.onDidRead(({ document }) => refreshDesign(document)),
      workspace.onDidCloseTextDocument(refreshDesign),
      this.readings.boms.onDidChange(() =>
        this.queue(async () => {
          for (const { uri } of [...this.files.values()]) await this.add(uri);
        }),
      ),
      this.configuration.onDidChange(() => this.searchAll()),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('files.exclude') && this.searchAll()),
    );
  }

  private watch(pattern: vscode.GlobPattern): void {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    const search = (place: vscode.Uri): void => this.queue(() => this.search(place));
    // A folder that is moved is told as one event, and may hold designs.
    const mayHoldDesigns = async (uri: vscode.Uri): Promise<boolean> =>
      isDesignFile(uri.path) || (await typeOf(uri)) === vscode.FileType.Directory;
    this.listeners.push(
      watcher,
      watcher.onDidCreate(async (uri) => (await mayHoldDesigns(uri)) && search(uri)),
      watcher.onDidChange((uri) =>
        baseName(uri) === '.gitignore' ? this.searchAll() : isDesignFile(uri.path) && search(uri),
      ),
      // A search that is under way may yet add the file, so the list is looked at only after it.
      watcher.onDidDelete((gone) =>
        this.queue(async () => {
          if (this.filesIn(gone).length > 0) await this.search(gone);
        }),
      ),
    );
  }

  private searchAll(): void {
    this.queue(async () => {
      this.files.clear();
      const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
      for (const folder of [...folders, ...this.outerFolders.values()]) await this.search(folder);
    });
  }

  private queue(update: () => Promise<void>): void {
    this.updates = (this.updates ?? Promise.resolve()).then(async () => {
      const before = [...this.files.values()];
      await update().catch((error: unknown) => warn(reasonOf(error)));
      const after = [...this.files.values()];
      if (after.length === before.length && after.every((design, at) => design === before[at])) return;
      this.index = new DesignIndex();
      for (const { uri, reading } of after.sort((a, b) => (a.uri.path < b.uri.path ? -1 : 1)))
        this.index.add(uri.toString(), labelOf(uri), reading, reading.options);
      this.changed.fire();
    });
  }

  private filesIn(place: vscode.Uri): vscode.Uri[] {
    return [...this.files.values()].map(({ uri }) => uri).filter((uri) => isSameOrInside(uri, place));
  }

  /** Finds the designs at a file or folder again. */
  private async search(place: vscode.Uri): Promise<void> {
    for (const uri of this.filesIn(place)) this.files.delete(uri.toString());
    const files = vscode.workspace.getWorkspaceFolder(place)
      ? filesAt(place, this.configuration)
      : this.outerFilesAt(place);
    for await (const file of files) if (isDesignFile(file.path)) await this.add(file);
  }

  private async *outerFilesAt(place: vscode.Uri): AsyncIterable<vscode.Uri> {
    const isFolder = this.outerFolders.has(place.toString());
    const names = isFolder
      ? await filesUnder(place)
          .list('')
          .catch(() => [])
      : [];
    yield* isFolder ? names.map(({ name }) => vscode.Uri.joinPath(place, name)) : [place];
  }

  private async add(uri: vscode.Uri): Promise<void> {
    if (!(await exists(uri))) return;
    const document = documentAt(uri);
    const reading = await (document?.isDirty ? this.readings.of(document) : this.readings.ofFile(uri));
    this.files.set(uri.toString(), { uri, reading });
  }

  dispose(): void {
    vscode.Disposable.from(...this.listeners).dispose();
  }
}

const labelOf = (uri: vscode.Uri): string =>
  vscode.workspace.getWorkspaceFolder(uri) ? vscode.workspace.asRelativePath(uri) : baseName(uri);

/** In the calculator: where it is open already, or else beside the BOM, whose verdict then follows each edit. */
export async function openDesign(uri: vscode.Uri, column = vscode.ViewColumn.Beside): Promise<void> {
  const isOfDesign = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputCustom && input.uri.toString() === uri.toString();
  const group = vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(isOfDesign));
  await vscode.commands.executeCommand('vscode.openWith', uri, DESIGN_EDITOR, group?.viewColumn ?? column);
}
