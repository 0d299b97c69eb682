import * as vscode from 'vscode';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { fromPageSchema, type FromPage, type ToPage } from '../../webview/protocol';
import type { Configuration } from '../workspace/configuration';
import { warn } from '../messages';
import { exportReport } from './export';

interface Host {
  extensionUri: vscode.Uri;
  configuration: Configuration;
  /** The design file that the page edits, if any. */
  file?: vscode.Uri;
  /** The document whose folder's settings apply. */
  scope?: () => vscode.Uri | undefined;
  receive: (message: FromPage) => unknown;
}

/** The calculator in a webview, as both the panel and the design editor use it. */
export class Page {
  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly host: Host,
  ) {
    const { extensionUri, configuration } = host;
    const roots = ['dist', 'media'].map((folder) => vscode.Uri.joinPath(extensionUri, folder));
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: roots };
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((data) => {
        const message = fromPageSchema.safeParse(data).data;
        if (message) this.receive(message).catch((error: unknown) => warn(reasonOf(error)));
      }),
      configuration.onDidChange(() => void this.sendSetup()),
    );
    panel.onDidDispose(() => void listeners.dispose());
    panel.webview.html = htmlFor(panel.webview, extensionUri);
  }

  send(message: ToPage): void {
    void this.panel.webview.postMessage(message);
  }

  private async receive(message: FromPage): Promise<void> {
    const { configuration, file, scope, receive } = this.host;
    if (message.type === 'ready') await this.sendSetup();
    if (message.type === 'report') await exportReport(message, await configuration.optionsFor(file ?? scope?.()), file);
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

function htmlFor(webview: vscode.Webview, extensionUri: vscode.Uri): string {
  const asset = (path: string): string => webview.asWebviewUri(vscode.Uri.joinPath(extensionUri, path)).toString();
  const nonce = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  return `<!doctype html>
<html lang="${t('en')}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${t('NB calculator')}</title>
<link rel="stylesheet" href="${asset('media/calculator.css')}">
<script defer nonce="${nonce}" src="${asset('dist/webview.js')}"></script>
</head>
<body></body>
</html>`;
}
