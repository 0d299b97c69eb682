import { vscode } from '../vscode';
import { isDesignFile, sizingOf, type Span } from '../../documents';
import type { Overview } from '../../review/protocol';
import { reviewReport } from '../../review/report';
import type { Review } from '../../review/review';
import type { CountedPart, ReviewedFile } from '../../review/reviewed-file';
import { giveCommand } from '../commands/give';
import { subjectOfMention } from '../commands/subject';
import { openOneOf } from '../join/open-design';
import { saveReport } from '../save-report';
import type { Options } from '../workspace/configuration';
import { baseName, inWorkspace, textUriOf } from '../workspace/files';
import { rangeOf } from '../workspace/ranges';
import type { Scope } from './live-review';

/** The document in which a reviewed's offsets count. */
const documentUriOf = ({ file }: ReviewedFile): vscode.Uri => textUriOf(vscode.Uri.parse(file));

/** Beside the review, which stays in view and follows the edit. */
export async function revealInText(reviewed: ReviewedFile, span: Span, panel: vscode.WebviewPanel): Promise<void> {
  const { One, Beside } = vscode.ViewColumn;
  const shown = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === reviewed.file);
  await vscode.window.showTextDocument(documentUriOf(reviewed), {
    selection: rangeOf(reviewed.reading, span),
    viewColumn: shown?.viewColumn ?? (panel.viewColumn === One ? Beside : One),
  });
}

export async function calculate({ reviewed, mention }: CountedPart): Promise<void> {
  const uri = documentUriOf(reviewed);
  const designs = isDesignFile(uri.path) ? [reviewed] : sizingOf(reviewed.reading, mention)?.designs;
  if (designs) return openOneOf(designs.map(({ file }) => file));
  const { design, origin } = subjectOfMention(uri, reviewed.reading, mention);
  await vscode.commands.executeCommand('nb.openCalculator', { ...design, origin });
}

export function giveCommandOf({ reviewed, mention }: CountedPart): vscode.Command | undefined {
  // A part with a column that is not read wants that column mapped, and not its value typed again.
  if (mention.written?.unread) return undefined;
  return giveCommand(
    documentUriOf(reviewed),
    { ...reviewed.reading, options: reviewed.environment as Options },
    mention,
  );
}

/** The entries of `nb.columns` in the file of settings that the page saves to. */
export function mappingsOf(uri: vscode.Uri | undefined): Overview['mappings'] {
  const own = uri && vscode.workspace.getWorkspaceFolder(uri);
  const folders = own ? [own] : (vscode.workspace.workspaceFolders?.slice(0, uri && 1) ?? [undefined]);
  return folders.flatMap((folder) => {
    const found = vscode.workspace.getConfiguration('nb', folder).inspect<Record<string, unknown>>('columns');
    const saved = folder ? found?.workspaceFolderValue : found?.globalValue;
    const file = (folder?.uri ?? uri)?.toString() ?? '';
    return Object.entries(saved ?? {}).map(([header, meaning]) => ({ file, header, meaning: String(meaning) }));
  });
}

export async function exportReview(review: Review, subject: string, { uri, isFile }: Scope): Promise<void> {
  const name = `${subject.replace(/\.\w+$/, '')}-review.html`;
  const folder = uri && uri.scheme !== 'untitled' && (isFile ? vscode.Uri.joinPath(uri, '..') : uri);
  const machine = folder ? baseName(folder) : subject;
  await saveReport(folder ? vscode.Uri.joinPath(folder, name) : inWorkspace(name), (format) =>
    reviewReport(review, machine, format),
  );
}
