import { vscode } from '../vscode';
import type { DocumentReading, Readings } from '../workspace/readings';
import { mentionsIn, rangeOf } from '../workspace/ranges';

/** Lines beyond the screen that are marked too, so that scrolling finds them ready. */
const MARGIN_LINES = 200;
const MAX_MARKS = 2000;

/** A faint mark on the listed parts of a BOM. A grammar cannot do it: Rainbow CSV consumes whole cells. */
export function registerDecorations(readings: Readings): vscode.Disposable[] {
  const type = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('nb.partBackground'),
    borderRadius: '3px',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const latest = new WeakMap<vscode.TextDocument, { version: number; reading: DocumentReading }>();

  function mark(editor: vscode.TextEditor): void {
    const { document, visibleRanges } = editor;
    const { version, reading } = latest.get(document) ?? {};
    if (!reading || version !== document.version) return;
    const first = Math.max(0, (visibleRanges[0]?.start.line ?? 0) - MARGIN_LINES);
    const nearby = new vscode.Range(first, 0, (visibleRanges.at(-1)?.end.line ?? 0) + MARGIN_LINES, 0);
    const wanted = vscode.workspace.getConfiguration('nb', document).get('decorations') && !reading.garbled;
    const parts = wanted
      ? mentionsIn(reading, nearby).filter(
          ({ inBom, confidence, number }) => inBom && confidence === 'certain' && number.status === 'listed',
        )
      : [];
    editor.setDecorations(
      type,
      parts.slice(0, MAX_MARKS).map((mention) => rangeOf(reading, mention)),
    );
  }

  return [
    type,
    readings.onDidRead(({ document, reading }) => {
      latest.set(document, { version: document.version, reading });
      vscode.window.visibleTextEditors.filter((editor) => editor.document === document).forEach(mark);
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(mark)),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => mark(textEditor)),
  ];
}
