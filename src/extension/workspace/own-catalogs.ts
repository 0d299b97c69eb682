import * as vscode from 'vscode';
import type { Catalog } from '../../core/catalog/catalog';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { withOwnCatalogs } from '../../documents/catalog-file';
import { locate } from '../../documents/files/locate';
import type { Reading } from '../../documents/reading';
import { documentAt, isTrulyInWorkspace, load, watchFile } from './files';

/** An entry of `nb.catalogs`, and the folder whose settings have it. */
export interface CatalogPath {
  name: string;
  folder?: vscode.WorkspaceFolder;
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
    for (const { name, folder } of entries) {
      try {
        const location = locate(name, folder?.uri);
        const uri = location && vscode.Uri.from(location);
        if (!uri || files.some((file) => file.uri.toString() === uri.toString())) continue;
        files.push({ name, uri, text: await this.read(uri) });
      } catch (error) {
        tell(`nb.catalogs: ${name}: ${reasonOf(error)}`);
      }
    }
    // Parsed for the first document, and not at activation.
    const { default: bundled } = await import('bundled-series');
    const { catalog, readings } = withOwnCatalogs(bundled, files);
    return {
      catalog,
      files: files.flatMap(({ uri }, index) => (readings[index] ? { uri, reading: readings[index] } : [])),
    };
  }

  private async read(uri: vscode.Uri): Promise<string> {
    // Even to look at a share is to sign in to its server, which an untrusted folder's settings must not bring about.
    if (!vscode.workspace.isTrusted && !(await isTrulyInWorkspace(uri)))
      throw new Error(t('In Restricted Mode, only a catalogue inside the workspace is read.'));
    if (!this.isDisposed) this.watch(uri);
    const document = documentAt(uri);
    const { text, refusal } = document?.isDirty ? { text: document.getText() } : await load(uri);
    if (text === undefined) throw new Error(refusal);
    return text;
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
