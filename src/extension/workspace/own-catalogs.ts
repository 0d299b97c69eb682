import { vscode } from '../vscode';
import type { Catalog } from '../../core/catalog/catalog';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { bundledSeries, locate, withOwnCatalogs, type Reading } from '../../documents';
import { documentAt, exists, load, mayRead } from './files';
import { watchFile } from './watch';

/** A path in `nb.catalogs`, and the folders that it may start from. It need only lead to a file from one of them. */
export interface CatalogPath {
  name: string;
  folders: (vscode.Uri | undefined)[];
}

export interface Catalogs {
  catalog: Catalog;
  /** The user's own files, each with its findings. */
  files: { uri: vscode.Uri; reading: Reading }[];
}

/** The catalogues that the settings name, read once and then watched. A bad entry is told, and costs only itself. */
export class OwnCatalogs implements vscode.Disposable {
  readonly loaded: Promise<Catalogs>;
  private readonly watchers: vscode.Disposable[] = [];
  private typing?: ReturnType<typeof setTimeout>;
  private isDisposed = false;

  constructor(
    entries: CatalogPath[],
    private readonly onChange: () => void,
    tell: (problem: string) => void,
  ) {
    this.loaded = this.readAll(entries, tell);
  }

  private async readAll(entries: CatalogPath[], tell: (problem: string) => void): Promise<Catalogs> {
    const files: { name: string; text: string; uri: vscode.Uri }[] = [];
    for (const path of entries) {
      const { name } = path;
      for (const uri of await this.filesOf(path)) {
        if (files.some((file) => file.uri.toString() === uri.toString())) continue;
        try {
          files.push({ name, uri, text: await read(uri) });
        } catch (error) {
          tell(`nb.catalogs: ${name}: ${reasonOf(error)}`);
        }
      }
    }
    const { catalog, readings } = withOwnCatalogs(bundledSeries(), files);
    return {
      catalog,
      files: files.flatMap(({ uri }, index) => (readings[index] ? { uri, reading: readings[index] } : [])),
    };
  }

  /** The files that a path leads to. If there is none, its first place, whose reading then says what is wrong. */
  private async filesOf({ name, folders }: CatalogPath): Promise<vscode.Uri[]> {
    const places = folders.flatMap((folder) => locate(name, folder) ?? []).map((place) => vscode.Uri.from(place));
    const found: vscode.Uri[] = [];
    for (const uri of places) {
      if (!(await mayRead(uri))) continue;
      if (!this.isDisposed) this.watch(uri);
      if (await exists(uri)) found.push(uri);
    }
    return found.length > 0 ? found : places.slice(0, 1);
  }

  private watch(uri: vscode.Uri): void {
    this.watchers.push(
      watchFile(uri, this.onChange),
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.toString() !== uri.toString()) return;
        // Every open document is read again after this, so it waits for a pause in typing.
        clearTimeout(this.typing);
        this.typing = setTimeout(this.onChange, 400);
      }),
    );
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.typing);
    vscode.Disposable.from(...this.watchers).dispose();
  }
}

async function read(uri: vscode.Uri): Promise<string> {
  if (!(await mayRead(uri))) throw new Error(t('In Restricted Mode, only a catalogue inside the workspace is read.'));
  const document = documentAt(uri);
  const { text, refusal } = document?.isDirty ? { text: document.getText() } : await load(uri);
  if (text === undefined) throw new Error(refusal);
  return text;
}
