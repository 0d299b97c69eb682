import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { awaitsDesign, isDesignFile } from '../../documents';
import { sizedText } from '../../review/designs';
import { groupsOf } from '../../review/groups';
import { ReviewedFile } from '../../review/reviewed-file';
import { nameOf } from '../../review/row';
import { pickPart } from '../commands/prompts';
import { mentionAtCursor } from '../commands/subject';
import type { Reviews } from '../review/panels';
import type { Configuration } from '../workspace/configuration';
import { fileOf } from '../workspace/files';
import type { Readings } from '../workspace/readings';

/** `bom` is the address of the file that lists the part. */
export interface PartToSize {
  part: string;
  bom?: string;
}

export interface Front {
  readings: Readings;
  reviews: Reviews;
  configuration: Configuration;
}

/** The part under the cursor, or else one of the BOM or review in front. With neither in front, any part of the catalogue. */
export async function partToSize(front: Front, given?: vscode.Uri): Promise<PartToSize | undefined> {
  const editor = given ? undefined : editorInFront();
  const mention = editor && mentionAtCursor(editor, await front.readings.of(editor.document));
  if (editor && mention?.number.status === 'listed' && !isDesignFile(editor.document.uri.path))
    return { part: mention.number.partNumber, bom: editor.document.uri.toString() };

  const title = t('Size this axis');
  const items = groupsOf(await filesInFront(front, given)).flatMap(({ under, places, sizing }) => {
    const [{ mention: first }] = places;
    if (!awaitsDesign(first) || first.number.status !== 'listed' || !first.number.part.dynamicLoadN) return [];
    const names = new Set(places.flatMap((place) => nameOf(place.mention) ?? []));
    const description = [under.label, ...names, sizedText(sizing)].filter(Boolean).join(' · ');
    return { label: first.number.partNumber, description, bom: under.file };
  });
  if (items.length > 0) {
    const chosen = items[1] ? await vscode.window.showQuickPick(items, { title, matchOnDescription: true }) : items[0];
    return chosen && { part: chosen.label, bom: chosen.bom };
  }
  const { catalog } = await front.configuration.optionsFor(editor?.document.uri);
  const chosen = await pickPart(
    { title },
    catalog.parts.filter(({ dynamicLoadN }) => dynamicLoadN),
  );
  return typeof chosen === 'object' ? { part: chosen.part.partNumber } : undefined;
}

const tabInFront = (): unknown => vscode.window.tabGroups.activeTabGroup.activeTab?.input;

/** While a page is in front, VS Code may still call a text editor in another group the active one. */
function editorInFront(): vscode.TextEditor | undefined {
  const isPage = tabInFront() instanceof vscode.TabInputCustom || tabInFront() instanceof vscode.TabInputWebview;
  return isPage ? undefined : vscode.window.activeTextEditor;
}

/** For a design in front, that is the BOM that it names. */
async function filesInFront({ readings, reviews }: Front, given?: vscode.Uri): Promise<readonly ReviewedFile[]> {
  const page = given ? undefined : reviews.active;
  if (page) return page.live.done.then(() => page.live.review.files);
  const [tab, document] = [tabInFront(), given ? undefined : editorInFront()?.document];
  const shown = given ?? document?.uri ?? (tab instanceof vscode.TabInputCustom ? tab.uri : undefined);
  if (!shown) return [];
  await readings.join.ready(fileOf(shown));
  const named = readings.join.designs.all.find(({ file }) => file === shown.toString())?.bom;
  const file = named ? vscode.Uri.parse(named.file) : fileOf(shown);
  const reading = await (document && !named ? readings.of(document) : readings.ofFile(file));
  return [new ReviewedFile(file.toString(), vscode.workspace.asRelativePath(file), reading, reading.options)];
}
