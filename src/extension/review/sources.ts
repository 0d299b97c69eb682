import * as vscode from 'vscode';
import { reasonOf } from '../../core/validation';
import { isWorkbook } from '../../documents/files/load';
import { readLoaded } from '../../documents/read';
import { Review } from '../../review/review';
import { Source } from '../../review/source';
import { warn } from '../messages';
import type { Configuration } from '../workspace/configuration';
import {
  baseName,
  documentAt,
  exists,
  isSameOrInside,
  load,
  pathInWorkspace,
  typeOf,
  watchFile,
} from '../workspace/files';
import type { Readings } from '../workspace/readings';
import { filesIn, walkerFor } from '../workspace/walk';

/** What is reviewed: a file, a folder, or with no address the whole workspace. */
export interface Scope {
  uri?: vscode.Uri;
  isFile: boolean;
}

/** A save or a checkout changes files in bursts. */
const PAUSE_MS = 150;
/** Past this, one walk is quicker than a look at each. */
const MOST_STALE = 200;

/** Reads the files of a scope, and again as they change. An editor's text counts before the disk's. */
export class Sources implements vscode.Disposable {
  review: Review;
  /** Settles when all that is due has been read. */
  done: Promise<void>;
  isBusy = true;
  private byFile = new Map<string, Source>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly stale = new Map<string, vscode.Uri>();
  private isAllStale = true;
  private timer?: ReturnType<typeof setTimeout>;
  private isDisposed = false;
  private readonly listeners: vscode.Disposable[];

  constructor(
    readonly scope: Scope,
    private readonly configuration: Configuration,
    private readonly readings: Readings,
  ) {
    this.review = new Review([], scope.isFile);
    this.listeners = [
      this.changed,
      ...this.watch(),
      readings.onDidRead(({ document }) => this.touch(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.touch(uri)),
      configuration.onDidChange(() => this.touch()),
    ];
    this.done = this.update();
  }

  private watch(): vscode.Disposable[] {
    const { uri, isFile } = this.scope;
    if (uri && isFile) return uri.scheme === 'untitled' ? [] : [watchFile(uri, () => this.touch(uri))];
    const watcher = vscode.workspace.createFileSystemWatcher('**/*');
    const touch = (file: vscode.Uri): void => this.touch(file.path.endsWith('/.gitignore') ? undefined : file);
    return [
      watcher,
      watcher.onDidCreate(touch),
      watcher.onDidChange(touch),
      watcher.onDidDelete(touch),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('files.exclude') && this.touch()),
    ];
  }

  /** Marks one file or folder as changed, or else all. */
  private touch(uri?: vscode.Uri): void {
    if (uri && this.scope.uri && !isSameOrInside(uri, this.scope.uri)) return;
    if (uri && this.stale.size < MOST_STALE) this.stale.set(uri.toString(), uri);
    else this.isAllStale = true;
    // The timer is not put off, so that a file that never rests cannot hold up the others.
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.done = this.done.then(() => this.update());
    }, PAUSE_MS);
  }

  private async update(): Promise<void> {
    const { uri, isFile } = this.scope;
    const everything = uri ? [uri] : (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri);
    const [isAll, places] = [this.isAllStale, this.isAllStale ? everything : [...this.stale.values()]];
    this.isAllStale = false;
    this.stale.clear();
    const next = new Map(isAll ? [] : this.byFile);
    try {
      for (const place of places) {
        for (const file of next.keys()) if (isSameOrInside(vscode.Uri.parse(file), place)) next.delete(file);
        for await (const file of isFile ? [place] : this.filesAt(place)) {
          if (this.isDisposed) return;
          const source = await this.read(file);
          if (source && (isFile || !source.isEmpty)) next.set(source.file, source);
        }
      }
    } catch (error) {
      warn(reasonOf(error));
    }
    const isSame = (source: Source): boolean => this.byFile.get(source.file)?.reading === source.reading;
    if (!isAll && next.size === this.byFile.size && [...next.values()].every(isSame)) return;
    this.byFile = next;
    this.isBusy = false;
    this.review = new Review(
      [...next.values()].sort((a, b) => (a.label < b.label ? -1 : 1)),
      isFile,
    );
    this.changed.fire();
  }

  private async *filesAt(place: vscode.Uri): AsyncIterable<vscode.Uri> {
    const folder = vscode.workspace.getWorkspaceFolder(place);
    const type = folder && (await typeOf(place));
    if (!folder || !type) return;
    const walker = await walkerFor(folder, this.configuration);
    const path = isSameOrInside(folder.uri, place) ? '' : pathInWorkspace(place);
    const isFolder = Boolean(type & vscode.FileType.Directory);
    const isAskedFor = path === '' || place.toString() === this.scope.uri?.toString();
    if (!isAskedFor && (await walker.skips(path, isFolder))) return;
    yield* isFolder ? filesIn(walker, folder, path) : [place];
  }

  private async read(file: vscode.Uri): Promise<Source | undefined> {
    const label = this.scope.isFile ? baseName(file) : vscode.workspace.asRelativePath(file);
    const document = isWorkbook(file.path) ? undefined : documentAt(file);
    if (document) {
      const reading = await this.readings.of(document);
      return new Source(file.toString(), label, reading, reading.options);
    }
    const loaded = await load(file);
    const isPassedOver = loaded.text === undefined && loaded.skippable && !loaded.noteworthy && !this.scope.isFile;
    if (isPassedOver || (loaded.text === undefined && !(await exists(file)))) return undefined;
    const options = await this.configuration.optionsFor(file);
    return new Source(file.toString(), label, readLoaded(file.path, loaded, options), options);
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.listeners).dispose();
  }
}
