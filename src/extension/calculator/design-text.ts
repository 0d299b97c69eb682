import * as vscode from 'vscode';
import { DESIGN_VERSION, type Design } from '../../core/design/schema';
import { designIn, jsonEdit } from '../../documents';
import type { Change } from '../../webview/protocol';
import { UndoSteps } from './undo-steps';

/** Keeps a design's text and its page in step. The page only edits the text, so undo, the dirty mark and hot exit are VS Code's own. */
export class DesignText implements vscode.Disposable {
  private readonly steps = new UndoSteps();
  private readonly listeners: vscode.Disposable;
  private writes: Promise<unknown> = Promise.resolve();
  /** The page's changes that are not yet in the text. The first is being written. */
  private readonly waiting: Change[] = [];

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly panel: vscode.WebviewPanel,
    /** Called when the text holds something other than what the page shows. */
    private readonly refresh: () => void,
  ) {
    this.listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document === document && event.contentChanges.length > 0) this.changed(event.reason);
      }),
      // A save right after a keystroke must hold that keystroke.
      vscode.workspace.onWillSaveTextDocument((event) => event.document === document && event.waitUntil(this.writes)),
    );
  }

  /** Writes one change after another, so that each is a step to undo. */
  write(change: Change): Promise<unknown> {
    this.waiting.push(change);
    const written = this.writes
      .then(() => setDesign(this.document, change.design, change.removed))
      .finally(() => {
        this.waiting.shift();
        // The edit may have been refused, or the text edited meanwhile.
        if (this.waiting.length === 0 && jsonEdit(this.document.getText(), versioned(change.design))) this.refresh();
      });
    this.writes = written.catch(() => undefined);
    return written;
  }

  /** Waits for the writes that are under way, so that it takes back the last of them. */
  async undo(): Promise<void> {
    await this.writes;
    if (this.panel.active) await vscode.commands.executeCommand('undo');
  }

  private changed(reason: vscode.TextDocumentChangeReason | undefined): void {
    const [own] = this.waiting;
    if (reason === undefined) {
      // The page's own edits are not echoed to it, as it may be several keystrokes ahead.
      if (own) return this.steps.add(own.typing);
      this.steps.forget();
      return this.refresh();
    }
    const command = reason === vscode.TextDocumentChangeReason.Undo ? 'undo' : 'redo';
    const isInFront = this.panel.active || vscode.window.activeTextEditor?.document === this.document;
    if (this.steps.move(command) === 'half-typed' && isInFront) void vscode.commands.executeCommand(command);
    else this.refresh();
  }

  dispose(): void {
    this.listeners.dispose();
  }
}

const versioned = (design: Design): Design => ({ version: DESIGN_VERSION, ...design });

/** Makes a document hold a design. A text that cannot be read as one, such as that of a later version, is never written to. */
export async function setDesign(document: vscode.TextDocument, design: Design, removed?: string): Promise<void> {
  const text = document.getText();
  const change = designIn(text).design && jsonEdit(text, versioned(design), removed);
  if (!change) return;
  const edit = new vscode.WorkspaceEdit();
  const range = new vscode.Range(document.positionAt(change.start), document.positionAt(change.end));
  edit.replace(document.uri, range, change.text);
  await vscode.workspace.applyEdit(edit);
}
