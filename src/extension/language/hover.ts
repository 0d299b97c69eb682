import * as vscode from 'vscode';
import { assess } from '../../core/assess';
import { unbundledMessage } from '../../core/catalog/unrated';
import { t } from '../../core/l10n';
import { alternativesTo } from '../../core/selection/alternatives';
import { scenarioOfMention, type CheckedMention } from '../../documents/reading';
import { escapeMarkdown } from '../../views/blocks';
import { cardOf, titleLine } from '../../views/card';
import { commandLink } from './links';
import type { DocumentReading, Readings } from '../workspace/readings';
import { mentionsIn, rangeOf } from '../workspace/ranges';
import { GIVE, giveCommand } from '../commands/give';
import { subjectOfMention } from '../commands/subject';

export function registerHover(readings: Readings): vscode.Disposable[] {
  const provider: vscode.HoverProvider = {
    async provideHover(document, position) {
      const reading = await readings.of(document);
      const [mention] = mentionsIn(reading, new vscode.Range(position, position));
      if (!mention) return undefined;
      const markdown = new vscode.MarkdownString(contentOf(mention, reading, document.uri), true);
      markdown.supportHtml = true;
      markdown.isTrusted = { enabledCommands: ['nb.openCalculator', 'nb.estimateLife', GIVE] };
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
  const scenario = scenarioOfMention(mention);
  const { design, origin } = subjectOfMention(uri, reading, mention);
  const argument = { ...design, origin, ask: true };
  const give = giveCommand(uri, reading, mention);
  const { catalog, rules } = reading.options;
  const links = [
    commandLink(t('Open calculator'), 'nb.openCalculator', argument),
    commandLink(t('Estimate life'), 'nb.estimateLife', argument),
  ];
  return cardOf(part, {
    ink: themeInk(),
    isWide: true,
    links: part.dynamicLoadN ? links.join(' · ') : undefined,
    result: scenario && {
      scenario,
      assessment: assess(part, scenario, rules),
      cases: mention.cases?.length,
      give: give && commandLink(give.title, give.command, give.arguments?.[0]),
    },
    alternatives: alternativesTo(part, catalog, scenario, rules),
  });
}

/** An image in a hover cannot see the theme's colours, so it is drawn for the kind of theme. */
export function themeInk(): string {
  const { Light, HighContrastLight } = vscode.ColorThemeKind;
  return [Light, HighContrastLight].includes(vscode.window.activeColorTheme.kind) ? '#303030' : '#d8d8d8';
}
