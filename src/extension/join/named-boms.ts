import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { isDesignFile } from '../../documents/design-file';
import { isWorkbook } from '../../documents/files/load';
import { locate } from '../../documents/files/locate';
import { bomNamedBy, listingOf, unreadBom, withBomChecked, type BomListing } from '../../documents/join/named-bom';
import { readLoaded } from '../../documents/read';
import type { Reading } from '../../documents/reading';
import type { Configuration, Options } from '../workspace/configuration';
import { documentAt, load, mayRead, typeOf, watchFile } from '../workspace/files';

/** A spreadsheet saves by putting a new file in the old one's place, which takes a moment. */
const PAUSE_MS = 200;

/** The BOMs that designs name. Each is read once, and again when it changes. */
export class NamedBoms implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly listings = new Map<string, Promise<BomListing>>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private timer?: ReturnType<typeof setTimeout>;

  /** `readOpen` reads a document in an editor, whose text counts before the disk's. */
  constructor(
    private readonly configuration: Configuration,
    private readonly readOpen: (document: vscode.TextDocument) => Promise<Reading>,
  ) {}

  /** A design's reading, checked against the BOM that it names. Any other reading comes back as it is. */
  async check<Read extends Reading>(design: vscode.Uri, reading: Read, options: Options): Promise<Read> {
    const path = bomNamedBy(reading);
    // A design that was never saved has no folder for the path to start from.
    const bom = path && design.scheme !== 'untitled' && locate(path, vscode.Uri.joinPath(design, '..'));
    return bom ? withBomChecked(reading, await this.listingOf(vscode.Uri.from(bom)), options) : reading;
  }

  listingOf(bom: vscode.Uri): Promise<BomListing> {
    // Following a design as a BOM could go round for ever.
    if (isDesignFile(bom.path)) return Promise.resolve(unreadBom(t('It is a design file.')));
    const listing = this.listings.get(bom.toString()) ?? this.read(bom);
    this.listings.set(bom.toString(), listing);
    return listing;
  }

  /** Says that a file or its document has changed. With no address, all may have. */
  touch(uri?: vscode.Uri): void {
    if (!uri) return this.listings.clear();
    if (!this.listings.delete(uri.toString())) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), PAUSE_MS);
  }

  private async read(bom: vscode.Uri): Promise<BomListing> {
    if (!(await mayRead(bom))) return unreadBom(t('In Restricted Mode, only a BOM inside the workspace is read.'));
    if (!this.watchers.has(bom.toString()))
      this.watchers.set(
        bom.toString(),
        watchFile(bom, () => this.touch(bom)),
      );
    if (!(((await typeOf(bom)) ?? 0) & vscode.FileType.File)) return unreadBom(t('There is no such file.'));
    const options = await this.configuration.optionsFor(bom);
    const document = isWorkbook(bom.path) ? undefined : documentAt(bom);
    const reading = document?.isDirty ? await this.readOpen(document) : readLoaded(bom.path, await load(bom), options);
    return listingOf(reading, options.catalog);
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(this.changed, ...this.watchers.values()).dispose();
  }
}
