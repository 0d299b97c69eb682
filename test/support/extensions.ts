import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeVsix } from '../../scripts/embedded/vsix';
import { folderWith } from './terminal';

const vsixOf = (...args) => writeVsix(folderWith(), ...args);

/** An empty language pack: VS Code's own texts stay English, but its display language is Japanese. */
export function japanesePack() {
  const localizations = [
    { languageId: 'ja', languageName: 'Japanese', translations: [{ id: 'vscode', path: './main.json' }] },
  ];
  return vsixOf('japanese', { contributes: { localizations } }, { 'main.json': '{ "contents": {} }' });
}

/** Installing from the command line does not register a language pack, so this does, in the user data folder. */
export function registerJapanesePack(data) {
  const translations = { vscode: path.join(data, 'extensions', 'test.japanese-1.0.0', 'main.json') };
  const extensions = [{ extensionIdentifier: { id: 'test.japanese' }, version: '1.0.0' }];
  writeFileSync(
    path.join(data, 'languagepacks.json'),
    JSON.stringify({ ja: { hash: 'test', extensions, translations } }),
  );
}

/** Serves these files as the read-only folder `memory:/`, taking `readMs` over each. */
export function memoryFileSystem(files, readMs = 0) {
  const main = `const vscode = require('vscode');
    const files = ${JSON.stringify(files)};
    const missing = () => { throw vscode.FileSystemError.FileNotFound(); };
    exports.activate = () => vscode.workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat: ({ path }) => ({ type: path === '/' ? 2 : files[path] ? 1 : missing(), size: 1, ctime: 0, mtime: 0 }),
      readDirectory: () => Object.keys(files).map((path) => [path.slice(1), 1]),
      readFile: ({ path }) => files[path] ? new Promise((done) => setTimeout(done, ${readMs}, Buffer.from(files[path]))) : missing(),
      createDirectory: missing, writeFile: missing, delete: missing, rename: missing,
    }, { isReadonly: true });`;
  return vsixOf('memory', { main: 'main.js', activationEvents: ['onFileSystem:memory'] }, { 'main.js': main });
}

/** Its command opens the calculator's panel of releases up to 0.3, with this state stored in it. */
export function releasedPanel(state) {
  const html = `<script>acquireVsCodeApi().setState(${JSON.stringify(state)})</script><p>Stored</p>`;
  const main = `const vscode = require('vscode');
    exports.activate = () => vscode.commands.registerCommand('test.panel', () => {
      const panel = vscode.window.createWebviewPanel('nb.calculator', 'NB calculator', 1, { enableScripts: true });
      panel.webview.html = ${JSON.stringify(html)};
    });`;
  const commands = [{ command: 'test.panel', title: 'Open the released panel' }];
  const manifest = { main: 'main.js', activationEvents: ['onCommand:test.panel'], contributes: { commands } };
  return vsixOf('panel', manifest, { 'main.js': main });
}
