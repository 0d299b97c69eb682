import { vscode } from '../vscode';
import { reasonOf } from '../../core/validation';
import { isWorkbook } from '../../documents';
import { Review } from '../../review/review';
import { ReviewedFile } from '../../review/reviewed-file';
import { warn } from '../messages';
import type { Configuration } from '../workspace/configuration';
import { baseName, documentAt, exists, isSameOrInside, load } from '../workspace/files';
import { watchFile, watchFiles } from '../workspace/watch';
import type { Readings } from '../workspace/readings';
import { filesAt } from '../workspace/walk';

/** What is reviewed: a file, a folder, or with no address the whole workspace. */
export interface Scope {
  uri?: vscode.Uri;
  isFile: boolean;
}

/** What a review is read from. */
export interface Workspace {
  configuration: Configuration;
  readings: Readings;
}

/** A save or a checkout changes files in bursts. */
const PAUSE_MS = 150;
/** Past this, one walk is quicker than a look at each. */
const MOST_STALE = 200;

/** Reads the files of a scope, and again as they change. An editor's text counts before the disk's. */
export class LiveReview implements vscode.Disposable {
  review: Review;
  /** Settles when all that is due has been read. */
  done: Promise<void>;
  isBusy = true;
  private byFile = new Map<string, ReviewedFile>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly stale = new Map<string, vscode.Uri>();
  private isAllStale = true;
  private timer?: ReturnType<typeof setTimeout>;
  private isDisposed = false;
  private readonly listeners: vscode.Disposable[];

  constructor(
    readonly scope: Scope,
    private readonly workspace: Workspace,
  ) {
    const { configuration, readings } = workspace;
    this.review = new Review([], scope.isFile);
    this.listeners = [
      this.changed,
      ...this.watch(),
      readings.onDidRead(({ document }) => this.touch(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.touch(uri)),
      configuration.onDidChange(() => this.touch()),
      readings.join.onDidChange((affects) => {
        // A BOM with no bearing left is not among the files, and may now have a design to show.
        const named = readings.join.designs.all.flatMap(({ bom }) => bom?.file ?? []);
        for (const file of [...this.byFile.keys(), ...named].map((each) => vscode.Uri.parse(each)))
          if (affects(file)) this.touch(file);
      }),
    ];
    this.done = this.update();
  }

  private watch(): vscode.Disposable[] {
    const { uri, isFile } = this.scope;
    if (uri && isFile) return uri.scheme === 'untitled' ? [] : [watchFile(uri, () => this.touch(uri))];
    return [
      watchFiles('**/*', (place) => this.touch(place)),
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('files.exclude') && this.touch()),
    ];
  }

  /** Marks one file or folder as changed, or else all. */
  private touch(uri?: vscode.Uri): void {
    const { uri: scope } = this.scope;
    if (uri && scope && !isSameOrInside(uri, scope)) return isSameOrInside(scope, uri) ? this.touch(scope) : undefined;
    if (uri && this.stale.size < MOST_STALE) this.stale.set(uri.toString(), uri);
    else this.isAllStale = true;
    this.updateSoon();
  }

  /** The timer is not put off, so that a file that never rests cannot hold up the others. */
  private updateSoon(): void {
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
      await this.workspace.readings.join.ready(isFile ? uri : undefined);
      for (const place of places) {
        for (const file of next.keys()) if (isSameOrInside(vscode.Uri.parse(file), place)) next.delete(file);
        const isAskedFor = place.toString() === uri?.toString();
        for await (const file of isFile ? [place] : filesAt(place, this.workspace.configuration, isAskedFor)) {
          if (this.isDisposed) return;
          const reviewed = await this.read(file);
          if (reviewed && (isFile || !reviewed.isEmpty)) next.set(reviewed.file, reviewed);
        }
      }
    } catch (error) {
      warn(reasonOf(error));
    }
    const isSame = (reviewed: ReviewedFile): boolean => this.byFile.get(reviewed.file)?.reading === reviewed.reading;
    const files = [...next.values()].sort((a, b) => (a.label < b.label ? -1 : 1));
    if (!isAll && next.size === this.byFile.size && files.every(isSame)) return;
    this.byFile = next;
    this.isBusy = false;
    this.review = new Review(files, isFile);
    this.changed.fire();
  }

  private async read(file: vscode.Uri): Promise<ReviewedFile | undefined> {
    const label = this.scope.isFile ? baseName(file) : vscode.workspace.asRelativePath(file);
    const document = isWorkbook(file.path) ? undefined : documentAt(file);
    if (document) {
      const reading = await this.workspace.readings.of(document);
      return new ReviewedFile(file.toString(), label, reading, reading.options);
    }
    const loaded = await load(file);
    const isPassedOver = loaded.text === undefined && loaded.skippable && !loaded.noteworthy && !this.scope.isFile;
    if (isPassedOver || (loaded.text === undefined && !(await exists(file)))) return undefined;
    const reading = await this.workspace.readings.ofFile(file, loaded);
    return new ReviewedFile(file.toString(), label, reading, reading.options);
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.listeners).dispose();
  }
}
