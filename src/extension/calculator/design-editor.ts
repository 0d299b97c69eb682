import * as vscode from 'vscode';
import { DESIGN_VERSION, type Design } from '../../core/design/schema';
import { isFailure } from '../../core/rating/rules';
import { designIn, jsonEdit, type Edit, type Reading } from '../../documents';
import type { BomFinding } from '../../webview/protocol';
import type { Configuration } from '../workspace/configuration';
import type { Readings } from '../workspace/readings';
import { Page } from './page';

export const DESIGN_EDITOR = 'nb.design';

/** The calculator as an editor of `*.nb.json`. It only edits the text, so undo, the dirty mark and hot exit are VS Code's own. */
export class DesignEditor implements vscode.CustomTextEditorProvider, vscode.Disposable {
  private readonly registration = vscode.window.registerCustomEditorProvider(DESIGN_EDITOR, this);

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly configuration: Configuration,
    private readonly readings: Readings,
  ) {}

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const { readings } = this;
    /** The page's own edits must not be echoed to it: it may be several keystrokes ahead. */
    let writing = false;
    let waiting: Design | undefined;

    function sendDesign(): void {
      const { design, error } = designIn(document.getText());
      page.send(design ? { type: 'design', design } : { type: 'unreadable', reason: error });
    }

    async function write(design: Design): Promise<void> {
      waiting = design;
      if (writing) return;
      writing = true;
      let applied = true;
      let last = design;
      try {
        for (let next: Design | undefined = design; next && applied; next = waiting) {
          waiting = undefined;
          applied = await apply(document, (last = next));
        }
      } finally {
        writing = false;
      }
      // The text may also have been edited meanwhile.
      if (!applied || changeFor(document, last)) sendDesign();
    }

    const page = new Page(panel, {
      extensionUri: this.extensionUri,
      configuration: this.configuration,
      file: document.uri,
      ofBom: async () => (await readings.of(document)).mentions[0]?.ofBom,
      async receive(message) {
        if (message.type === 'ready') sendDesign();
        if (message.type === 'ready') page.send({ type: 'bom', finding: bomFindingOf(await readings.of(document)) });
        if (message.type === 'change') await write(message.design);
        if (message.type === 'openText')
          await vscode.commands.executeCommand('vscode.openWith', document.uri, 'default', vscode.ViewColumn.Beside);
      },
    });
    const listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document === document && event.contentChanges.length > 0 && !writing) sendDesign();
      }),
      readings.onDidRead((event) => {
        if (event.document === document) page.send({ type: 'bom', finding: bomFindingOf(event.reading) });
      }),
    );
    panel.onDidDispose(() => void listeners.dispose());
  }

  dispose(): void {
    this.registration.dispose();
  }
}

/** The page works out every other finding by itself, but it cannot read the BOM. */
function bomFindingOf({ findings }: Reading): BomFinding | undefined {
  const found = findings.find(({ code }) => code === 'not-in-bom');
  return found && { message: found.message, isFailure: isFailure(found), bomParts: found.bomParts ?? [] };
}

function changeFor(document: vscode.TextDocument, design: Design): Edit | undefined {
  return jsonEdit(document.getText(), { version: DESIGN_VERSION, ...design });
}

/** A text that cannot be read as a design, such as one of a later version, is never written to. */
async function apply(document: vscode.TextDocument, design: Design): Promise<boolean> {
  if (!designIn(document.getText()).design) return false;
  const change = changeFor(document, design);
  if (!change) return true;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(change.start), document.positionAt(change.end)),
    change.text,
  );
  return vscode.workspace.applyEdit(edit);
}
