import bundled from 'bundled-series';
import * as vscode from 'vscode';
import type { Catalog } from '../../core/catalog/catalog';
import { useUnits } from '../../core/format';
import { withOwnCatalogs } from '../../documents/catalog-file';
import { globMatcher } from '../../documents/files/walk';
import type { Reading } from '../../documents/reading';
import { readSettings, type Environment, type Settings } from '../../documents/settings';
import { baseName, fileOf, load } from './files';
import { warn } from '../messages';

export interface Options extends Settings, Environment {
  isExcluded: (pathInWorkspace: string) => boolean;
}

interface Catalogs {
  catalog: Catalog;
  /** The user's own files, each with its findings. */
  files: { uri: vscode.Uri; reading: Reading }[];
}

/** The settings of each workspace folder and the catalogues that they name, read on demand. */
export class Configuration implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly byFolder = new Map<string | undefined, Promise<Options>>();
  private loaded?: Promise<Catalogs>;
  private watchers: vscode.Disposable[] = [];
  private typing?: ReturnType<typeof setTimeout>;
  private readonly told = new Set<string>();
  private readonly listeners = [
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('nb') && this.reset()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.reset()),
  ];

  optionsFor(uri?: vscode.Uri): Promise<Options> {
    const folder = (uri && vscode.workspace.getWorkspaceFolder(fileOf(uri))) ?? vscode.workspace.workspaceFolders?.[0];
    const key = folder?.uri.toString();
    const options = this.byFolder.get(key) ?? this.readOptions(folder);
    this.byFolder.set(key, options);
    return options;
  }

  catalogs(): Promise<Catalogs> {
    return (this.loaded ??= this.readCatalogs());
  }

  private settingsOf(folder: vscode.WorkspaceFolder | undefined): Settings {
    const section = vscode.workspace.getConfiguration('nb', folder);
    // The values are proxies that a schema would not take for plain objects.
    const { settings, problems } = readSettings(
      (key): unknown => JSON.parse(JSON.stringify(section.get(key) ?? null)) ?? undefined,
    );
    problems.forEach((problem) => this.tellOnce(problem));
    return settings;
  }

  private async readOptions(folder: vscode.WorkspaceFolder | undefined): Promise<Options> {
    const settings = this.settingsOf(folder);
    useUnits(settings.units);
    const { catalog } = await this.catalogs();
    return { ...settings, catalog, isExcluded: globMatcher(settings.exclude) };
  }

  private async readCatalogs(): Promise<Catalogs> {
    const named = (vscode.workspace.workspaceFolders ?? []).flatMap((folder) =>
      this.settingsOf(folder).catalogs.map((name) => ({
        name,
        uri: name.startsWith('/') ? folder.uri.with({ path: name }) : vscode.Uri.joinPath(folder.uri, name),
      })),
    );
    const unique = named.filter(
      ({ uri }, index) => named.findIndex((other) => other.uri.toString() === uri.toString()) === index,
    );
    this.watchers = unique.flatMap(({ uri }) => this.watch(uri));

    const files: { name: string; text: string; uri: vscode.Uri }[] = [];
    for (const { name, uri } of unique) {
      const unsaved = vscode.workspace.textDocuments.find(
        (document) => document.isDirty && document.uri.toString() === uri.toString(),
      );
      const { text, refusal } = unsaved ? { text: unsaved.getText() } : await load(uri);
      if (text === undefined) this.tellOnce(`nb.catalogs: ${name}: ${refusal}`);
      else files.push({ name, text, uri });
    }
    const { catalog, readings } = withOwnCatalogs(bundled, files);
    return {
      catalog,
      files: files.flatMap(({ uri }, index) => (readings[index] ? { uri, reading: readings[index] } : [])),
    };
  }

  private watch(uri: vscode.Uri): vscode.Disposable[] {
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), baseName(uri)),
    );
    const reset = (): void => this.reset();
    return [
      watcher,
      watcher.onDidChange(reset),
      watcher.onDidCreate(reset),
      watcher.onDidDelete(reset),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.toString() !== uri.toString()) return;
        // Every open document is read again after this, so it waits for a pause in typing.
        clearTimeout(this.typing);
        this.typing = setTimeout(reset, 400);
      }),
    ];
  }

  private tellOnce(problem: string): void {
    if (this.told.has(problem)) return;
    this.told.add(problem);
    warn(problem);
  }

  private reset(): void {
    this.byFolder.clear();
    this.loaded = undefined;
    vscode.Disposable.from(...this.watchers.splice(0)).dispose();
    this.changed.fire();
  }

  dispose(): void {
    clearTimeout(this.typing);
    vscode.Disposable.from(this.changed, ...this.listeners, ...this.watchers).dispose();
  }
}
