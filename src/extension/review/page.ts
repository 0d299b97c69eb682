import { vscode } from '../vscode';
import { withLabels } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { isWorkbook } from '../../documents';
import { cardOf } from '../../review/card';
import { fromReviewSchema, type FromReview, type PartRow, type Query, type ToReview } from '../../review/protocol';
import { roleChoices } from '../../review/roles';
import { filledColumns, rowOf } from '../../review/row';
import { Sheets } from '../../review/sheets';
import type { CountedPart } from '../../review/reviewed-file';
import { openDesign } from '../join/open-design';
import { SIZE_AXIS } from '../join/size-axis';
import { mapColumn } from '../language/map-column';
import { warn } from '../messages';
import { showShell } from '../shell';
import { baseName } from '../workspace/files';
import { calculate, exportReview, giveCommandOf, mappingsOf, revealInText } from './actions';
import type { LiveReview } from './live-review';

const PAGE_LENGTH = 50;
/** Of the lists beside the parts. The report has them whole. */
const [MOST_LINES, MOST_TABLES] = [200, 20];

/** Opens a workbook's own review, at an offset in it. */
type OpenWorkbook = (file: vscode.Uri, offset: number) => Promise<void>;

/** The review in a webview. The page holds only what is on the screen, and asks again whenever the files change. */
export class ReviewPage {
  private sheets?: Sheets;
  private lastQuery?: Query;
  /** A cell to select once the page is there. */
  private wanted?: number;
  private isReady = false;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly live: LiveReview,
    extensionUri: vscode.Uri,
    private readonly openWorkbook: OpenWorkbook,
  ) {
    const listeners = vscode.Disposable.from(
      live,
      live.onDidChange(() => {
        const [reviewed] = live.review.files;
        this.sheets = live.scope.isFile && reviewed?.reading.sheets ? new Sheets(reviewed) : undefined;
        this.sendOverview();
      }),
      // A hidden page is thrown away, and says `ready` again when it is back.
      panel.onDidChangeViewState(() => (this.isReady &&= panel.visible)),
      panel.webview.onDidReceiveMessage((data) => {
        const message = fromReviewSchema().safeParse(data).data;
        if (message) this.receive(message).catch((error: unknown) => warn(reasonOf(error)));
      }),
    );
    panel.onDidDispose(() => {
      this.isReady = false;
      listeners.dispose();
    });
    const shell = { title: t('Bearing review'), script: 'webview-review', styles: ['page', 'review'] };
    showShell(panel.webview, extensionUri, shell);
  }

  get subject(): string {
    const { uri } = this.live.scope;
    return uri ? baseName(uri) : (vscode.workspace.name ?? '').replace(/ \[.*\]$/, '');
  }

  select(offset: number): void {
    this.wanted = offset;
    if (!this.isReady || !this.sheets) return;
    this.send({ type: 'select', ...this.sheets.cellAt(offset) });
    this.wanted = undefined;
  }

  private send(message: ToReview): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }

  private sendOverview(): void {
    if (!this.isReady) return;
    const { review, scope, isBusy } = this.live;
    this.send({
      type: 'overview',
      title: this.subject,
      isFile: scope.isFile,
      hasWorkspace: scope.uri !== undefined && vscode.workspace.workspaceFolders !== undefined,
      isBusy,
      isGone: scope.isFile && review.files.length === 0,
      counts: review.counts,
      cautions: review.cautions,
      footnotes: review.footnotes,
      others: review.others(MOST_LINES),
      tables: review.tables(MOST_TABLES),
      mappings: mappingsOf(scope.uri),
      passedOver: review.passedOver(MOST_LINES),
      notUsed: review.notUsed(MOST_LINES),
      sheets: this.sheets?.views() ?? [],
    });
    if (this.wanted !== undefined) this.select(this.wanted);
  }

  private async sendRows(query: Query): Promise<void> {
    const { review } = this.live;
    this.lastQuery = query;
    const groups = await review.list(query);
    if (this.lastQuery !== query) return;
    const first = Math.min(query.page, Math.max(0, Math.ceil(groups.length / PAGE_LENGTH) - 1)) * PAGE_LENGTH;
    const rows = groups.slice(first, first + PAGE_LENGTH).map((group) => withGive(rowOf(group), group.places[0]));
    this.send({
      type: 'rows',
      rows,
      filled: filledColumns(rows),
      first,
      total: groups.length,
      pageLength: PAGE_LENGTH,
    });
  }

  private async receive(message: FromReview): Promise<unknown> {
    const { review, scope } = this.live;
    const part = 'id' in message ? review.part(message.id, message.partNumber) : undefined;
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        this.send({
          type: 'setup',
          translations: vscode.l10n.bundle ?? {},
          roles: roleChoices(),
          scope: scope.uri?.toString(),
        });
        return this.sendOverview();
      case 'rows':
        return this.sendRows(message.query);
      case 'card': {
        const card = part && cardOf(part);
        return this.send({ type: 'card', id: message.id, card: card && { ...card, row: withGive(card.row, part) } });
      }
      case 'cells':
        return (
          this.sheets && this.send({ type: 'cells', ...this.sheets.cells(message.sheet, message.top, message.length) })
        );
      case 'reveal': {
        const { place } = message;
        const reviewed = review.file(place.file);
        if (!reviewed) return undefined;
        const file = vscode.Uri.parse(reviewed.file);
        if (this.sheets) return this.select(place.start);
        return isWorkbook(file.path) ? this.openWorkbook(file, place.start) : revealInText(reviewed, place, this.panel);
      }
      case 'calculate':
        return part && calculate(part);
      case 'size':
        return (
          part &&
          vscode.commands.executeCommand(SIZE_AXIS, { part: part.mention.number.partNumber, bom: part.reviewed.file })
        );
      case 'openDesign':
        return review.designs.some(({ file }) => file === message.file) && openDesign(vscode.Uri.parse(message.file));
      case 'give': {
        const give = part && giveCommandOf(part);
        return give && vscode.commands.executeCommand(give.command, give.arguments?.[0]);
      }
      case 'map': {
        // Each save starts from the setting as the last one left it.
        const save = (): Promise<void> => mapColumn(vscode.Uri.parse(message.file), message.header, message.meaning);
        return (this.saving = this.saving.then(save, save));
      }
      case 'export':
        return exportReview(review, this.subject, scope);
      case 'reviewWorkspace':
        return vscode.commands.executeCommand('nb.review', 'workspace');
      case 'openText':
        return vscode.commands.executeCommand('nb.checkBomFile', scope.uri);
    }
  }
}

function withGive(row: PartRow, part: CountedPart): PartRow {
  const lacksValues = row.standing === 'not-checked' && row.designs.length === 0;
  return lacksValues ? { ...row, give: withLabels(() => giveCommandOf(part))?.title } : row;
}
