import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import { isDesignFile } from '../../documents';
import type { FromPage } from '../../webview/protocol';
import type { Configuration } from '../workspace/configuration';
import type { Readings } from '../workspace/readings';
import type { Subject } from '../commands/subject';
import { subjectOf } from '../commands/arguments';
import { DESIGN_EDITOR } from './design-editor';
import { Page } from './page';
import { saveDesign } from './save';
import { writeBack } from './write-back';

const VIEW_TYPE = 'nb.calculator';

interface Open {
  panel: vscode.WebviewPanel;
  page: Page;
  subject?: Subject;
  /** It holds the user's work, which another part must not replace. */
  touched: boolean;
}

/** "NB: Open calculator". The page keeps its own state; this brings it a subject and does what it asks. */
export class CalculatorPanels implements vscode.Disposable {
  private readonly open = new Set<Open>();
  private readonly registrations = [
    vscode.commands.registerCommand('nb.openCalculator', (...args: unknown[]) => this.show(args)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel) => Promise.resolve(void this.adopt(panel, true)),
    }),
  ];

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly configuration: Configuration,
    private readonly readings: Readings,
  ) {}

  private async show(args: unknown[]): Promise<void> {
    const subject = await subjectOf(args, this.readings);
    if (subject.uri && isDesignFile(subject.uri.path)) {
      return vscode.commands.executeCommand('vscode.openWith', subject.uri, DESIGN_EDITOR, vscode.ViewColumn.Beside);
    }
    const isGiven = subject.design.part !== undefined || subject.design.duty !== undefined;
    const column = vscode.window.activeTextEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active;
    const reused = [...this.open].findLast(({ touched }) => !isGiven || !touched);
    const target = reused ?? this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, t('NB calculator'), column), false);
    if (isGiven) target.subject = subject;
    if (!reused) return;
    // A hidden page starts again when it is revealed, and then says that it is ready.
    const isRunning = reused.panel.visible;
    reused.panel.reveal();
    if (isRunning) await reused.page.sendSetup().then(() => deliver(reused));
  }

  private adopt(panel: vscode.WebviewPanel, touched: boolean): Open {
    const { extensionUri, configuration } = this;
    const open: Open = {
      panel,
      touched,
      page: new Page(panel, {
        extensionUri,
        configuration,
        scope: () => open.subject?.uri,
        receive: (message) => this.receive(open, message),
      }),
    };
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    this.open.add(open);
    panel.onDidDispose(() => this.open.delete(open));
    return open;
  }

  private async receive(open: Open, message: FromPage): Promise<void> {
    if (message.type === 'ready') deliver(open);
    if (message.type === 'change' || message.type === 'writeBack') open.touched = true;
    if (message.type === 'save') await saveDesign(message.design);
    if (message.type === 'writeBack') {
      const origin = await writeBack(message.design, message.origin, this.readings);
      if (origin) open.page.send({ type: 'origin', origin });
    }
  }

  dispose(): void {
    vscode.Disposable.from(...this.registrations).dispose();
  }
}

/** Sends the subject until the user has touched it; from then on the page's own state is the newer. */
function deliver({ page, subject, touched }: Open): void {
  if (subject && !touched) page.send({ type: 'design', design: subject.design, origin: subject.origin });
}
