import { vscode } from '../vscode';
import { isDesignFile } from '../../documents/design-file';
import type { Loaded } from '../../documents/files/load';
import { readDocument, readLoaded, type ReadOptions } from '../../documents/read';
import { extensionOf, readerFor } from '../../documents/formats';
import type { Reading } from '../../documents/reading';
import { NamedBoms } from '../join/named-boms';
import type { Configuration, Options } from './configuration';
import { fileOf, isChecked, load, WORKBOOK_SCHEME } from './files';
import { garblingOf, type RealEncoding } from './garbled';

export interface DocumentReading extends Reading {
  options: Options;
  /** The document was opened in the wrong encoding. This is its real one, in which it was read. */
  garbled?: RealEncoding;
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
export function nameOf({ uri, languageId }: vscode.TextDocument): string {
  const extension = EXTENSIONS[languageId];
  const saysNothing = extensionOf(uri.path) === '' || !readerFor(uri.path);
  return extension && saysNothing ? `${uri.path}.${extension}` : uri.path;
}

/** Reads each document once a version, and tells when a new reading is ready. Every feature goes through here. */
export class Readings implements vscode.Disposable {
  private cache = new WeakMap<vscode.TextDocument, { key: string; reading: Promise<DocumentReading> }>();
  private readonly timers = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly read = new vscode.EventEmitter<{ document: vscode.TextDocument; reading: DocumentReading }>();
  /** Fires for the current version only, once typing has paused. */
  readonly onDidRead = this.read.event;
  readonly boms: NamedBoms;
  private readonly listeners: vscode.Disposable[];

  constructor(private readonly configuration: Configuration) {
    const scheduleAll = (): void => vscode.workspace.textDocuments.forEach((document) => this.schedule(document));
    this.boms = new NamedBoms(configuration, (document) => this.of(document));
    this.listeners = [
      this.read,
      this.boms,
      this.boms.onDidChange(() => {
        for (const design of vscode.workspace.textDocuments.filter(({ uri }) => isDesignFile(uri.path))) {
          this.cache.delete(design);
          this.schedule(design);
        }
      }),
      this.onDidRead(({ document }) => this.boms.touch(document.uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.boms.touch(uri)),
      vscode.workspace.onDidOpenTextDocument((document) => this.schedule(document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        // The longer the document, the longer the pause that is waited for.
        if (contentChanges.length > 0) this.schedule(document, Math.min(150 + document.lineCount / 200, 1000));
      }),
      configuration.onDidChange(() => {
        this.cache = new WeakMap();
        this.boms.touch();
        scheduleAll();
      }),
    ];
    scheduleAll();
  }

  of(document: vscode.TextDocument): Promise<DocumentReading> {
    const key = `${document.version} ${document.languageId} ${document.encoding}`;
    const cached = this.cache.get(document);
    if (cached?.key === key) return cached.reading;
    const reading = this.readNow(document);
    this.cache.set(document, { key, reading });
    return reading;
  }

  /** A file as it is on disk. It is not kept. */
  async ofFile(file: vscode.Uri, loaded?: Loaded, how?: ReadOptions): Promise<DocumentReading> {
    const options = await this.configuration.optionsFor(file);
    const reading = readLoaded(file.path, loaded ?? (await load(file)), options, how);
    return this.boms.check(file, { ...reading, options }, options);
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
    const isCurrent = this.cache.get(document)?.reading === started && !this.timers.has(document);
    if (isCurrent && !document.isClosed) this.read.fire({ document, reading });
  }

  private async readNow(document: vscode.TextDocument): Promise<DocumentReading> {
    const text = document.getText();
    const options = await this.configuration.optionsFor(document.uri);
    // A workbook's text view is only drawn from it, so the workbook itself is read.
    if (document.uri.scheme === WORKBOOK_SCHEME)
      return { ...readLoaded(document.uri.path, await load(fileOf(document.uri)), options), options };
    const garbling = await garblingOf(document, text);
    const clean = garbling && !document.isDirty ? garbling.text : text;
    const reading = { ...readDocument(nameOf(document), clean, options), options, garbled: garbling?.encoding };
    return this.boms.check(document.uri, reading, options);
  }

  dispose(): void {
    this.timers.forEach((timer) => clearTimeout(timer));
    vscode.Disposable.from(...this.listeners).dispose();
  }
}
