import { vscode } from '../vscode';
import * as z from 'zod/mini';
import { DESIGN_VERSION, type Design } from '../../core/design/schema';
import type { Part } from '../../core/catalog/catalog';
import { lookUp } from '../../core/catalog/part-number';
import { t } from '../../core/l10n';
import { STARTING_POINTS, startingDesign } from '../../core/design/starting-points';
import { validate } from '../../core/validation';
import { formatJson, lists } from '../../documents';
import { axisChoicesHtml, ONE_BUSH } from '../../views/axis-choices';
import { commandHref } from '../language/links';
import { showShell } from '../shell';
import { baseName, documentAt, exists, fileOf, write } from '../workspace/files';
import { openDesign } from './open-design';
import { partToSize, type Front } from './part-to-size';

export const SIZE_AXIS = 'nb.sizeAxis';

/** `bom` is the address of the file that names the part. With no `start`, the user is asked for one. */
const requestSchema = z.object({ part: z.string(), bom: z.optional(z.string()), start: z.optional(z.string()) });
type Request = z.output<typeof requestSchema>;

/** "NB: Size this axis": offers the starting points for a part, and saves the chosen one beside the part's BOM. */
export function registerSizeAxis(extensionUri: vscode.Uri, front: Front): vscode.Disposable[] {
  const { readings, configuration } = front;
  let choices: vscode.WebviewPanel | undefined;
  let starting: Promise<vscode.Uri | undefined> | undefined;

  function offer(request: Request, part: Part, bom: vscode.Uri | undefined): void {
    const title = `${t('Size this axis')}: ${part.partNumber}`;
    const column = choices?.viewColumn ?? vscode.ViewColumn.Beside;
    choices?.dispose();
    // The card whose link was clicked would stay, and cover the choices.
    void vscode.commands.executeCommand('editor.action.hideHover');
    const panel = (choices = vscode.window.createWebviewPanel(SIZE_AXIS, title, column));
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    panel.onDidDispose(() => (choices = undefined));
    const body = axisChoicesHtml(part, bom && baseName(bom), (start) => commandHref(SIZE_AXIS, { ...request, start }));
    showShell(panel.webview, extensionUri, {
      title,
      styles: ['page', 'axis-choices'],
      body,
      commands: [SIZE_AXIS],
    });
  }

  /** Gives the address of the design, if one was saved. */
  async function sizeAxis(argument?: unknown): Promise<vscode.Uri | undefined> {
    const given =
      argument instanceof vscode.Uri ? await partToSize(front, argument) : (argument ?? (await partToSize(front)));
    if (!given) return undefined;
    const { value: request, problems } = validate(requestSchema, given);
    if (!request) throw new Error(problems.map(({ message }) => message).join(' '));
    const file = request.bom ? fileOf(vscode.Uri.parse(request.bom)) : undefined;
    const { part, error } = lookUp(request.part, (await configuration.optionsFor(file)).catalog);
    if (!part) throw new Error(error);
    if (!part.dynamicLoadN) throw new Error(t('{0} has no load rating, so there is no axis to size.', part.partNumber));
    const bom = file && vscode.workspace.fs.isWritableFileSystem(file.scheme) ? file : undefined;
    if (!request.start) return void offer(request, part, bom);

    // A double click on a picture is one choice.
    return (starting ??= begin(request.start, part, bom).finally(() => (starting = undefined)));
  }

  async function begin(start: string, part: Part, bom: vscode.Uri | undefined): Promise<vscode.Uri | undefined> {
    const design = designFor(start, part);
    const saved = bom && (await freeNameBeside(bom, start === ONE_BUSH ? 'axis' : `${start}-axis`));
    if (saved) {
      // A file that only refers to the part would make the new design `not-in-bom` at once.
      const { catalog } = await configuration.optionsFor(bom);
      const document = documentAt(bom);
      const listing = await (document?.isDirty ? readings.of(document) : readings.ofFile(bom));
      const link = lists(listing, part, catalog) && { bom: baseName(bom) };
      await write(saved, `${formatJson({ version: DESIGN_VERSION, part: design.part, ...link, ...design })}\n`);
      await openDesign(saved, choices?.viewColumn);
    } else await vscode.commands.executeCommand('nb.openCalculator', design);
    choices?.dispose();
    return saved;
  }

  return [vscode.commands.registerCommand(SIZE_AXIS, sizeAxis), new vscode.Disposable(() => void choices?.dispose())];
}

function designFor(start: string, part: Part): Design {
  if (start === ONE_BUSH) return { part: part.partNumber, duty: {} };
  const point = STARTING_POINTS.find(({ id, suits }) => id === start && suits(part));
  if (!point) throw new Error(t('“{0}” is not a starting point for {1}.', start, part.partNumber));
  return startingDesign(point, part);
}

/** `name.nb.json`, or if that is taken `name-2.nb.json`, and so on. */
async function freeNameBeside(file: vscode.Uri, name: string): Promise<vscode.Uri> {
  for (let count = 1; ; count++) {
    const uri = vscode.Uri.joinPath(file, '..', `${name}${count > 1 ? `-${count}` : ''}.nb.json`);
    if (!(await exists(uri))) return uri;
  }
}
