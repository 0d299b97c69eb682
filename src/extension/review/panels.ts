import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { isWorkbook, type Tally } from '../../documents';
import { inform } from '../messages';
import { fileOf, typeOf, WORKBOOK_SCHEME } from '../workspace/files';
import { ReviewPage } from './page';
import { LiveReview, type Scope, type Workspace } from './live-review';

export const REVIEW = 'nb.review';
const WORKBOOK_EDITOR = 'nb.workbook';

/** "NB: Review bearings": a panel for each text file, folder or workspace, and a read-only editor for workbooks. */
export class Reviews implements vscode.Disposable {
  private readonly pages = new Set<ReviewPage>();
  private readonly changed = new vscode.EventEmitter<void>();
  /** Another page is active, or the active one has other counts. */
  readonly onDidChange = this.changed.event;
  private readonly registrations = [
    this.changed,
    vscode.commands.registerCommand(REVIEW, (target?: unknown) => this.show(target)),
    vscode.window.registerWebviewPanelSerializer(REVIEW, {
      deserializeWebviewPanel: async (panel, state?: { scope?: string }) =>
        void this.adopt(panel, await scopeOf(state?.scope ? vscode.Uri.parse(state.scope) : undefined)),
    }),
    vscode.window.registerCustomEditorProvider(WORKBOOK_EDITOR, {
      openCustomDocument: (uri: vscode.Uri) => ({ uri, dispose: () => undefined }),
      resolveCustomEditor: ({ uri }, panel) => void this.adopt(panel, { uri, isFile: true }),
    } satisfies vscode.CustomReadonlyEditorProvider),
  ];

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly workspace: Workspace,
  ) {}

  get active(): ReviewPage | undefined {
    return [...this.pages].find(({ panel }) => panel.active);
  }

  /** Takes the address of a file or folder, or `'workspace'`. Gives the counts of its rows. */
  private async show(target: unknown): Promise<Tally | undefined> {
    const uri = target instanceof vscode.Uri ? target : target === 'workspace' ? undefined : await this.current();
    if (!uri && !vscode.workspace.workspaceFolders) return void inform(t('Open a folder or a BOM first.'));
    const page = await this.open(await scopeOf(uri?.scheme === WORKBOOK_SCHEME ? fileOf(uri) : uri));
    await page?.live.done;
    return page?.live.review.counts;
  }

  /** The file in front, unless there is nothing to review in it. */
  private async current(): Promise<vscode.Uri | undefined> {
    const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
    if (input instanceof vscode.TabInputCustom && /^nb\./.test(input.viewType)) return input.uri;
    if ((input instanceof vscode.TabInputCustom || input instanceof vscode.TabInputText) && isWorkbook(input.uri.path))
      return input.uri;
    const document = vscode.window.activeTextEditor?.document;
    if (!document) return this.active?.live.scope.uri;
    const { mentions, passedOver = [] } = await this.workspace.readings.of(document);
    return mentions.length + passedOver.length > 0 ? document.uri : undefined;
  }

  private async open(scope: Scope): Promise<ReviewPage | undefined> {
    const { uri, isFile } = scope;
    const find = (): ReviewPage | undefined =>
      [...this.pages].find(({ live }) => live.scope.uri?.toString() === uri?.toString());
    const known = find();
    if (known) known.panel.reveal();
    else if (uri && isFile && isWorkbook(uri.path))
      await vscode.commands.executeCommand('vscode.openWith', uri, WORKBOOK_EDITOR, { preview: false });
    else {
      const isInFront = isFile && vscode.window.activeTextEditor?.document.uri.toString() === uri?.toString();
      const column = isInFront ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
      this.adopt(vscode.window.createWebviewPanel(REVIEW, t('Bearing review'), column), scope);
    }
    return find();
  }

  private adopt(panel: vscode.WebviewPanel, scope: Scope): void {
    const live = new LiveReview(scope, this.workspace);
    const page = new ReviewPage(panel, live, this.extensionUri, async (uri, offset) =>
      (await this.open({ uri, isFile: true }))?.select(offset),
    );
    if (panel.viewType !== WORKBOOK_EDITOR) {
      panel.title = t('Review: {0}', page.subject);
      panel.iconPath = vscode.Uri.joinPath(this.extensionUri, 'media', 'icon.png');
    }
    this.pages.add(page);
    live.onDidChange(() => this.changed.fire());
    panel.onDidChangeViewState(() => this.changed.fire());
    panel.onDidDispose(() => {
      this.pages.delete(page);
      this.changed.fire();
    });
  }

  dispose(): void {
    vscode.Disposable.from(...this.registrations).dispose();
  }
}

async function scopeOf(uri: vscode.Uri | undefined): Promise<Scope> {
  return { uri, isFile: uri !== undefined && !(((await typeOf(uri)) ?? 0) & vscode.FileType.Directory) };
}
