import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import type { Finding } from '../../core/rating/rules/rule';
import { reasonOf } from '../../core/validation';
import { fromPageSchema, type FromPage, type ToPage } from '../../webview/protocol';
import type { Configuration } from '../workspace/configuration';
import { warn } from '../messages';
import { showShell } from '../shell';
import { exportReport } from './export';

interface Host {
  extensionUri: vscode.Uri;
  configuration: Configuration;
  /** The design file that the page edits, if any. */
  file?: vscode.Uri;
  /** The document whose folder's settings apply. */
  scope?: () => vscode.Uri | undefined;
  ofBom?: () => Promise<Finding[] | undefined>;
  receive: (message: FromPage) => unknown;
}

/** The calculator in a webview, as both the panel and the design editor use it. */
export class Page {
  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly host: Host,
  ) {
    const { extensionUri, configuration } = host;
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((data) => {
        const message = fromPageSchema.safeParse(data).data;
        if (message) this.receive(message).catch((error: unknown) => warn(reasonOf(error)));
      }),
      configuration.onDidChange(() => void this.sendSetup()),
    );
    panel.onDidDispose(() => void listeners.dispose());
    showShell(panel.webview, extensionUri, { title: t('NB calculator'), script: 'webview', styles: ['calculator'] });
  }

  send(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }

  private async receive(message: FromPage): Promise<void> {
    const { configuration, file, scope, receive } = this.host;
    if (message.type === 'ready') await this.sendSetup();
    if (message.type === 'report') {
      const ofBom = await this.host.ofBom?.();
      await exportReport({ ...message, ofBom }, await configuration.optionsFor(file ?? scope?.()), file);
    }
    await receive(message);
  }

  async sendSetup(): Promise<void> {
    const { configuration, file, scope } = this.host;
    const { catalog, units, rules, defaultDuty } = await configuration.optionsFor(file ?? scope?.());
    const translations = vscode.l10n.bundle ?? {};
    this.send({
      type: 'setup',
      series: [...catalog.series],
      translations,
      units,
      rules,
      defaultDuty,
      isFile: file !== undefined,
    });
  }
}
