import { vscode } from '../vscode';
import { assess } from '../../core/assess';
import { unbundledMessage } from '../../core/catalog/unrated';
import { withLabels } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { withFindings } from '../../core/rating/further';
import { awaitsDesign, scenarioOfMention, sizingOf, standingOf, type CheckedMention } from '../../documents';
import { sizedText, verdictsOf } from '../../review/designs';
import { notUsedTitle } from '../../review/not-used';
import { originTexts } from '../../review/origins';
import { twinText } from '../../views/alternatives';
import { escapeMarkdown } from '../../views/blocks';
import { cardOf, titleLine } from '../../views/card';
import { SHOW_DETAILS } from '../commands/details';
import { GIVE, giveCommand } from '../commands/give';
import { subjectOfMention } from '../commands/subject';
import { OPEN_DESIGN } from '../join/open-design';
import { SIZE_AXIS } from '../join/size-axis';
import { mentionsIn, rangeOf } from '../workspace/ranges';
import type { DocumentReading, Readings } from '../workspace/readings';
import { commandLink } from './links';

const LINKED_COMMANDS = ['nb.openCalculator', 'nb.estimateLife', GIVE, SHOW_DETAILS, SIZE_AXIS, OPEN_DESIGN];

export function registerHover(readings: Readings): vscode.Disposable[] {
  const provider: vscode.HoverProvider = {
    async provideHover(document, position) {
      const reading = await readings.of(document);
      const [mention] = mentionsIn(reading, new vscode.Range(position, position));
      if (!mention) return undefined;
      const markdown = new vscode.MarkdownString(
        withLabels(() => contentOf(mention, reading, document.uri)),
        true,
      );
      markdown.supportHtml = true;
      markdown.isTrusted = { enabledCommands: LINKED_COMMANDS };
      return new vscode.Hover(markdown, rangeOf(reading, mention));
    },
  };
  return [vscode.languages.registerHoverProvider('*', provider)];
}

function contentOf(mention: CheckedMention, reading: DocumentReading, uri: vscode.Uri): string {
  const { number, confidence } = mention;
  if (number.status === 'unbundled') return escapeMarkdown(unbundledMessage(number));
  if (number.status !== 'listed') {
    return [escapeMarkdown(t('Not in the catalogue. The nearest parts:')), ...number.nearest.map(titleLine)].join(
      '  \n',
    );
  }
  const { part } = number;
  if (confidence === 'possible') return titleLine(part);
  const { catalog, rules } = reading.options;
  const scenario = standingOf(mention) === 'no-duty' ? undefined : scenarioOfMention(mention);
  const sizing = sizingOf(reading, mention);
  return cardOf(part, {
    ink: themeInk(),
    isWide: true,
    links: linksOf(mention, reading, uri),
    result: scenario && {
      scenario,
      assessment: withFindings(assess(part, scenario, rules), mention.ofBom),
      cases: mention.cases?.length,
      origins: originTexts(mention),
    },
    designs: verdictsOf(sizing),
    sized: sizedText(sizing),
    twin: scenario ? undefined : twinText(part, catalog),
  });
}

function detailsLink(title: string, { start, number }: CheckedMention, uri: vscode.Uri): string {
  return commandLink(title, SHOW_DETAILS, { uri: uri.toString(), offset: start, partNumber: number.partNumber });
}

/** The first link is the shortest way to a verdict, if there is none yet. */
function linksOf(mention: CheckedMention, reading: DocumentReading, uri: vscode.Uri): string[] {
  const { number } = mention;
  const { partNumber } = number;
  const details = detailsLink(t('Details'), mention, uri);
  const notUsed = notUsedTitle(reading);
  const pages = notUsed ? [details, detailsLink(notUsed, mention, uri)] : [details];
  if (number.status !== 'listed' || !number.part.dynamicLoadN) return pages;
  const { design, origin, designs } = subjectOfMention(uri, reading, mention);
  // With no argument a command takes the design in the editor, together with the files that it names.
  const argument = mention.design ? null : { ...design, origin, ask: true };
  const give = !awaitsDesign(mention) && giveCommand(uri, reading, mention);
  const size = designs ? t('Size another axis') : t('Size this axis');
  return [
    ...(awaitsDesign(mention) ? [commandLink(size, SIZE_AXIS, { part: partNumber, bom: uri.toString() })] : []),
    ...(give ? [commandLink(give.title, give.command, give.arguments?.[0])] : []),
    designs
      ? commandLink(t('Open calculator'), OPEN_DESIGN, designs)
      : commandLink(t('Open calculator'), 'nb.openCalculator', argument),
    commandLink(t('Estimate life'), 'nb.estimateLife', argument),
    ...pages,
  ];
}

/** An image in a hover cannot see the theme's colours, so it is drawn for the kind of theme. */
export function themeInk(): string {
  const { Light, HighContrastLight } = vscode.ColorThemeKind;
  return [Light, HighContrastLight].includes(vscode.window.activeColorTheme.kind) ? '#303030' : '#d8d8d8';
}
