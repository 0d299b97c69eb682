import { vscode } from '../vscode';
import {
  extensionOf,
  readDocument,
  readerFor,
  readLoaded,
  type JoinedReading,
  type Loaded,
  type ReadOptions,
} from '../../documents';
import { Join } from '../join/join';
import type { Configuration, Options } from './configuration';
import { fileOf, isChecked, load, WORKBOOK_SCHEME } from './files';
import { isGarbled } from './garbled';

export interface DocumentReading extends JoinedReading {
  options: Options;
  /** The document was opened in the wrong encoding, and must not be edited. */
  garbled?: boolean;
}

const EXTENSIONS: Record<string, string> = {
  markdown: 'md',
  yaml: 'yaml',
  json: 'json',
  jsonc: 'jsonc',
  jsonl: 'jsonl',
  csv: 'csv',
  tsv: 'tsv',
  python: 'py',
  javascript: 'js',
  typescript: 'ts',
  c: 'c',
  cpp: 'cpp',
  scad: 'scad',
};

/** The file's name chooses the format; the language counts only where the name says nothing. */
export function nameOf(document: vscode.TextDocument): string {
  const { uri, languageId } = document;
  // A calculator that has just been opened is no empty design to warn of.
  if (document.isUntitled && !document.getText()) return 'untitled';
  const extension = EXTENSIONS[languageId];
  const saysNothing = extensionOf(uri.path) === '' || !readerFor(uri.path);
  return extension && saysNothing ? `${uri.path}.${extension}` : uri.path;
}

/** In a large workspace, an open document does not wait for the search for designs to end. It is joined again then. */
const LONGEST_WAIT_MS = 1000;

/** One version of a document: by itself, and joined to the designs as they are now. */
interface Cached {
  key: string;
  own: Promise<DocumentReading>;
  joined?: Promise<DocumentReading>;
}

/** Reads each document once a version, and tells when a new reading is ready. Every feature goes through here. */
export class Readings implements vscode.Disposable {
  private cache = new WeakMap<vscode.TextDocument, Cached>();
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly read = new vscode.EventEmitter<{ document: vscode.TextDocument; reading: DocumentReading }>();
  /** Fires for the current version only, once typing has paused. */
  readonly onDidRead = this.read.event;
  readonly join: Join;
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly configuration: Configuration) {
    const scheduleAll = (): void => vscode.workspace.textDocuments.forEach((document) => this.schedule(document));
    this.join = new Join(configuration, (document) => this.cached(document).own);
    this.listeners = [
      this.read,
      this.join,
      this.join.onDidChange((affects) => {
        for (const document of vscode.workspace.textDocuments.filter(({ uri }) => affects(fileOf(uri)))) {
          delete this.cache.get(document)?.joined;
          if (!this.timers.has(document)) this.schedule(document);
        }
      }),
      vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        // The longer the document, the longer the pause that is waited for.
        if (contentChanges.length > 0) this.schedule(document, Math.min(150 + document.lineCount / 200, 1000));
      }),
      configuration.onDidChange(() => {
        this.cache = new WeakMap();
        scheduleAll();
      }),
    ];
    scheduleAll();
  }

  of(document: vscode.TextDocument): Promise<DocumentReading> {
    const cached = this.cached(document);
    return (cached.joined ??= cached.own.then(async (reading) => {
      const file = fileOf(document.uri);
      if (reading.partCount > 0 && isChecked(file))
        await Promise.race([this.join.ready(file), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
      return { ...reading, ...(await this.join.applied(file, reading, reading.options)) };
    }));
  }

  /** A file as it is on disk. It is not kept. */
  async ofFile(file: vscode.Uri, loaded?: Loaded, how?: ReadOptions): Promise<DocumentReading> {
    const options = await this.configuration.optionsFor(file);
    await this.join.ready(file);
    // Designs are joined to mentions, so those are kept whatever was asked.
    const hasDesigns = this.join.designs.speakingFor(file.toString()).length > 0;
    const reading = readLoaded(file.path, loaded ?? (await load(file)), options, hasDesigns ? {} : how);
    return { ...(await this.join.applied(file, reading, options)), options };
  }

  private cached(document: vscode.TextDocument): Cached {
    const key = `${document.version} ${document.languageId} ${document.encoding}`;
    const known = this.cache.get(document);
    const cached = known?.key === key ? known : { key, own: this.readNow(document) };
    this.cache.set(document, cached);
    return cached;
  }

  /** For features that VS Code asks on every keystroke: waits out the pause, and gives up if the request is dropped. */
  async settled(document: vscode.TextDocument, token: vscode.CancellationToken): Promise<DocumentReading | undefined> {
    while (this.timers.has(document) && !token.isCancellationRequested)
      await new Promise((resolve) => setTimeout(resolve, 25));
    return token.isCancellationRequested ? undefined : this.of(document);
  }

  schedule(document: vscode.TextDocument, delayMs = 0): void {
    // A workbook is opened as text only on request, whichever copy of it that is.
    if (document.uri.scheme !== WORKBOOK_SCHEME && !isChecked(fileOf(document.uri))) return;
    clearTimeout(this.timers.get(document));
    this.timers.set(
      document,
      setTimeout(() => void this.announce(document), delayMs),
    );
  }

  private async announce(document: vscode.TextDocument): Promise<void> {
    this.timers.delete(document);
    if (document.isClosed) return;
    const started = this.of(document);
    const reading = await started;
    const isCurrent = this.cache.get(document)?.joined === started && !this.timers.has(document);
    if (isCurrent && !document.isClosed) this.read.fire({ document, reading });
  }

  private async readNow(document: vscode.TextDocument): Promise<DocumentReading> {
    const text = document.getText();
    const options = await this.configuration.optionsFor(document.uri);
    // A workbook's text view is only drawn from it, so the workbook itself is read.
    if (document.uri.scheme === WORKBOOK_SCHEME)
      return { ...readLoaded(document.uri.path, await load(fileOf(document.uri)), options), options };
    const garbled = await isGarbled(document, text);
    return { ...readDocument(nameOf(document), text, options, { isGarbled: garbled }), options, garbled };
  }

  dispose(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    vscode.Disposable.from(...this.listeners).dispose();
  }
}
