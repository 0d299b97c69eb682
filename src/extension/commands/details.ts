import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { detailsPage } from '../../review/details';
import { textBlocks, toMarkdown } from '../../views/blocks';
import type { Readings } from '../workspace/readings';

export const SHOW_DETAILS = 'nb.showDetails';
const SCHEME = 'nb-details';

/** A part in a document. After an edit, the nearest one with that number is meant. */
interface PartInDocument {
  uri: string;
  offset: number;
  partNumber: string;
}

const partOf = (page: vscode.Uri): PartInDocument => JSON.parse(page.query) as PartInDocument;

/** The page behind a hover's last link. It opens beside the document, and follows its edits. */
export function registerDetails(readings: Readings): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();

  async function provideTextDocumentContent(page: vscode.Uri): Promise<string> {
    const { uri, offset, partNumber } = partOf(page);
    const reading = await readings.of(await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)));
    const [mention] = reading.mentions
      .filter(({ number }) => number.partNumber === partNumber)
      .sort((a, b) => Math.abs(a.start - offset) - Math.abs(b.start - offset));
    return toMarkdown(
      mention
        ? detailsPage(mention, reading, reading.options)
        : textBlocks(t('{0} is no longer in the file.', partNumber)),
    );
  }

  return [
    changed,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changed.event,
      provideTextDocumentContent,
    }),
    vscode.commands.registerCommand(SHOW_DETAILS, (part: PartInDocument) =>
      vscode.commands.executeCommand(
        'markdown.showPreviewToSide',
        vscode.Uri.from({ scheme: SCHEME, path: `/${part.partNumber}.md`, query: JSON.stringify(part) }),
      ),
    ),
    readings.onDidRead(({ document }) => {
      for (const { uri } of vscode.workspace.textDocuments)
        if (uri.scheme === SCHEME && partOf(uri).uri === document.uri.toString()) changed.fire(uri);
    }),
  ];
}
