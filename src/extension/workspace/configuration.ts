import { vscode } from '../vscode';
import { useUnits } from '../../core/format';
import { loadGlobs, readSettings, type Environment, type Matcher, type Settings } from '../../documents';
import { warn } from '../messages';
import { fileOf } from './files';
import { OwnCatalogs, type CatalogPath, type Catalogs } from './own-catalogs';

export interface Options extends Settings, Environment {
  /** Takes a path in the workspace folder. */
  isExcluded: Matcher;
}

/** The settings on which the reading of a file depends. */
const SECTIONS = ['nb', 'files.encoding', 'files.autoGuessEncoding'];

/** The settings of each workspace folder and the catalogues that they name, read on demand. */
export class Configuration implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly byFolder = new Map<string | undefined, Promise<Options>>();
  private own?: OwnCatalogs;
  private readonly told = new Set<string>();
  private readonly listeners = [
    vscode.workspace.onDidChangeConfiguration(
      (event) => SECTIONS.some((each) => event.affectsConfiguration(each)) && this.reset(),
    ),
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.reset()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => this.reset()),
  ];

  optionsFor(uri?: vscode.Uri): Promise<Options> {
    const folder = (uri && vscode.workspace.getWorkspaceFolder(fileOf(uri))) ?? vscode.workspace.workspaceFolders?.[0];
    const key = folder?.uri.toString();
    const options = this.byFolder.get(key) ?? this.readOptions(folder);
    this.byFolder.set(key, options);
    return options;
  }

  catalogs(): Promise<Catalogs> {
    this.own ??= new OwnCatalogs(
      this.catalogPaths(),
      () => this.reset(),
      (problem) => this.tellOnce(problem),
    );
    return this.own.loaded;
  }

  /** A folder's own paths start from that folder. Those that it inherits start from any folder, or from the workspace file. */
  private catalogPaths(): CatalogPath[] {
    const { workspaceFolders, workspaceFile } = vscode.workspace;
    const besideFile =
      workspaceFile && workspaceFile.scheme !== 'untitled' ? [vscode.Uri.joinPath(workspaceFile, '..')] : [];
    const anywhere = [...(workspaceFolders?.map(({ uri }) => uri) ?? [undefined]), ...besideFile];
    const paths = new Map<string, CatalogPath>();
    for (const folder of workspaceFolders ?? [undefined]) {
      const isOwn = folder && vscode.workspace.getConfiguration('nb', folder).inspect('catalogs')?.workspaceFolderValue;
      for (const name of this.settingsOf(folder).catalogs)
        paths.set(isOwn ? `${folder.index} ${name}` : `- ${name}`, { name, folders: isOwn ? [folder.uri] : anywhere });
    }
    return [...paths.values()];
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
    const globs = settings.exclude.length > 0 ? await loadGlobs() : undefined;
    return { ...settings, catalog, isExcluded: globs?.excludeMatcher(settings.exclude) ?? (() => false) };
  }

  private tellOnce(problem: string): void {
    if (this.told.has(problem)) return;
    this.told.add(problem);
    warn(problem);
  }

  private reset(): void {
    this.byFolder.clear();
    this.own?.dispose();
    this.own = undefined;
    this.changed.fire();
  }

  dispose(): void {
    this.own?.dispose();
    vscode.Disposable.from(this.changed, ...this.listeners).dispose();
  }
}
