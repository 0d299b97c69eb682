import { vscode } from './vscode';
import { t } from '../core/l10n';
import { escapeXml } from '../views/pictures/svg';

interface Shell {
  title: string;
  /** The names of a bundle in `dist/`, and of stylesheets in `media/`. */
  script?: string;
  styles: string[];
  /** For a page with no script: its HTML, and the commands that its links may run. */
  body?: string;
  commands?: string[];
}

/** Starts one of our pages in a webview, where it may load its own files and nothing else. */
export function showShell(webview: vscode.Webview, extensionUri: vscode.Uri, shell: Shell): void {
  const { title, script, styles, body = '', commands = [] } = shell;
  const roots = ['dist', 'media'].map((folder) => vscode.Uri.joinPath(extensionUri, folder));
  const asset = (path: string): string => webview.asWebviewUri(vscode.Uri.joinPath(extensionUri, path)).toString();
  const nonce = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
  webview.options = { enableScripts: true, enableForms: false, enableCommandUris: commands, localResourceRoots: roots };
  webview.html = `<!doctype html>
<html lang="${t('en')}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
${styles.map((name) => `<link rel="stylesheet" href="${asset(`media/${name}.css`)}">`).join('\n')}
${script ? `<script defer nonce="${nonce}" src="${asset(`dist/${script}.js`)}"></script>` : ''}
</head>
<body>${body}</body>
</html>`;
}
