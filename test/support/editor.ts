import { assert } from 'chai';
import * as vscode from 'vscode';

export const run = vscode.commands.executeCommand;
export const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function write(name, content) {
  await vscode.workspace.fs.writeFile(
    uriOf(name),
    typeof content === 'string' ? new TextEncoder().encode(content) : content,
  );
  return uriOf(name);
}

export async function open(name, content?) {
  return (
    await vscode.window.showTextDocument(content === undefined ? uriOf(name) : await write(name, content), {
      preview: false,
    })
  ).document;
}

/** Waits until `get` gives `expected`, asking again every `everyMs`. */
export async function eventually(get, expected, everyMs = 50) {
  const [look, wanted] = [async () => JSON.stringify(await get()), JSON.stringify(expected)];
  let last = await look();
  for (const end = Date.now() + 30_000; last !== wanted && Date.now() < end; last = await look()) await pause(everyMs);
  assert.equal(last, wanted);
}

export const diagnostics = (uri) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'NB');
export const codes = (uri) => diagnostics(uri).map(({ code }) => code?.value);
export const positionOf = (document, text) => document.positionAt(document.getText().indexOf(text) + 1);

export async function hover(document, text) {
  const hovers = await run('vscode.executeHoverProvider', document.uri, positionOf(document, text));
  return hovers
    .flatMap(({ contents }) => contents.map(({ value }) => value))
    .join('\n')
    .replaceAll('\u00a0', ' ');
}

export function actionsAt(document, text, kind = 'quickfix') {
  const at = positionOf(document, text);
  return run('vscode.executeCodeActionProvider', document.uri, new vscode.Range(at, at), kind);
}

export async function replace(document, from, to) {
  const start = document.getText().indexOf(from);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)),
    to,
  );
  await vscode.workspace.applyEdit(edit);
}

/** Documents are read in the order in which they were opened or changed, so once this one's edit is read, all before it are. */
export async function untilAllAreRead() {
  const marker = await vscode.workspace.openTextDocument({ content: 'Part\nSR20UU', language: 'plaintext' });
  await replace(marker, '20', '21');
  await eventually(() => codes(marker.uri), ['unknown-size']);
}

const changed = new Set();

/** Changes a setting until the end of the test. A key with no dot is one of ours. */
export function set(key, value) {
  changed.add(key);
  const name = key.includes('.') ? key : `nb.${key}`;
  return vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Workspace);
}

before(() => vscode.extensions.getExtension('nb-bearings.nb-bearings').activate());

afterEach(async () => {
  for (const key of changed) await set(key, undefined);
  changed.clear();
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await run('workbench.action.revertAndCloseActiveEditor');
  }
  await run('workbench.action.closeAllEditors');
});
