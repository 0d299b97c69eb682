import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { designIn, isDesignFile, type JoinedReading } from '../../documents';
import { fromPageSchema, type FromPage, type Opening, type ToPage } from '../../webview/protocol';
import { warn } from '../messages';
import { showShell } from '../shell';
import type { Configuration } from '../workspace/configuration';
import type { Readings } from '../workspace/readings';
import { DesignText } from './design-text';
import { exportReport } from './export';
import { writeBack } from './write-back';

export const DESIGN_EDITOR = 'nb.design';

export interface Services {
  extensionUri: vscode.Uri;
  configuration: Configuration;
  readings: Readings;
}

/** The calculator, as the editor of one design. */
export class DesignEditor {
  private readonly text: DesignText;
  /** The file whose folder's settings apply: the design itself, or the one that an untitled design came from. */
  private scope: vscode.Uri;
  /** What the page is to start with. It waits here until the page is ready for it. */
  private opening?: Opening;
  private isReady = false;
  private sentCarried?: string;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly panel: vscode.WebviewPanel,
    private readonly services: Services,
  ) {
    const { extensionUri, configuration, readings } = services;
    this.scope = document.uri;
    this.text = new DesignText(document, panel, () => void this.sendDesign());
    const listeners = vscode.Disposable.from(
      this.text,
      panel.webview.onDidReceiveMessage((data) => {
        const message = fromPageSchema.safeParse(data).data;
        if (message) this.receive(message).catch((error: unknown) => warn(reasonOf(error)));
      }),
      // A hidden page is thrown away, and says that it is ready when it has started again.
      panel.onDidChangeViewState(() => (this.isReady &&= panel.visible)),
      configuration.onDidChange(() => void this.start()),
      readings.onDidRead((event) => {
        if (event.document !== document) return;
        this.sendOfBom(event.reading);
        void this.sendCarried();
      }),
    );
    panel.onDidDispose(() => void listeners.dispose());
    showShell(panel.webview, extensionUri, {
      title: t('NB calculator'),
      script: 'webview',
      styles: ['page', 'calculator'],
    });
  }

  /** Gives a new design's page its state, such as the row of a BOM to write back to. */
  async open(opening: Opening, scope = this.scope): Promise<void> {
    this.opening = opening;
    this.scope = scope;
    if (this.isReady) await this.start();
  }

  private async start(): Promise<void> {
    await this.sendSetup();
    if (this.opening) this.send({ type: 'open', ...this.opening });
    this.opening = undefined;
    this.sentCarried = undefined;
    await this.sendDesign();
    this.sendOfBom(await this.services.readings.of(this.document));
  }

  private async receive(message: FromPage): Promise<unknown> {
    const { document } = this;
    const { configuration, readings } = this.services;
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        if (message.origin && !this.opening) this.scope = vscode.Uri.parse(message.origin.uri);
        return this.start();
      case 'change':
        await this.text.write(message);
        return this.sendCarried();
      case 'undo':
        return this.text.undo();
      case 'save':
        return vscode.workspace.save(document.uri);
      case 'openText':
        return vscode.commands.executeCommand('vscode.openWith', document.uri, 'default', vscode.ViewColumn.Beside);
      case 'units':
        return chooseUnits(message.units);
      case 'choices':
        return this.send({ type: 'choices', choices: await readings.join.choicesFor(document.uri) });
      case 'report': {
        const { ofBom } = await readings.of(document);
        const carried = await readings.join.carriedBy(document.uri, message.design);
        const file = document.isUntitled ? undefined : document.uri;
        return exportReport({ ...message, ofBom, carried }, await configuration.optionsFor(this.scope), file);
      }
      case 'writeBack': {
        const origin = await writeBack(message.design, message.origin, readings);
        return origin && this.send({ type: 'origin', origin });
      }
    }
  }

  private send(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }

  private async sendSetup(): Promise<void> {
    const { catalog, units, rules, defaultDuty } = await this.services.configuration.optionsFor(this.scope);
    const { isUntitled, uri } = this.document;
    const file = isUntitled ? 'untitled' : isDesignFile(uri.path) ? 'saved' : 'misnamed';
    const translations = vscode.l10n.bundle ?? {};
    this.send({ type: 'setup', series: [...catalog.series], translations, units, rules, defaultDuty, file });
  }

  private async sendDesign(): Promise<void> {
    await this.sendCarried();
    const { design, error } = designIn(this.document.getText());
    this.send(design ? { type: 'design', design } : { type: 'unreadable', reason: error });
  }

  /** It is sent only when it has changed, as the page then works everything out again. */
  private async sendCarried(): Promise<void> {
    const { design = {} } = designIn(this.document.getText());
    const files = await this.services.readings.join.carriedBy(this.document.uri, design);
    const message: ToPage = { type: 'carried', path: design.carriage?.carries?.design, files };
    if (JSON.stringify(message) !== this.sentCarried) this.send(message);
    this.sentCarried = JSON.stringify(message);
  }

  /** The page works out every other finding by itself, but it cannot read the BOM. */
  private sendOfBom({ findings, ofBom = [] }: JoinedReading): void {
    const parts = findings.find(({ code }) => code === 'not-in-bom')?.bomParts ?? [];
    const told = ofBom.map(({ code, severity, message }) => ({ code, severity, message }));
    this.send({ type: 'bom', ofBom: { findings: told, parts } });
  }
}

/** Sets `nb.units` for the user, unless the workspace sets it and would win. */
function chooseUnits(units: string): Thenable<void> {
  const settings = vscode.workspace.getConfiguration('nb');
  const { Global, Workspace } = vscode.ConfigurationTarget;
  return settings.update('units', units, settings.inspect('units')?.workspaceValue ? Workspace : Global);
}
