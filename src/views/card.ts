import type { Assessment } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { t } from '../core/l10n';
import type { Scenario } from '../core/scenario';
import { escapeMarkdown, markdownPicture } from './blocks';
import { furtherFacts, mainFacts, partSummary, type Fact } from './part';
import { drawingOf } from './pictures/drawing';
import { dutyText, tightestText } from './result';
import { headline, remarksOf, STANDING_ICONS, uncheckedList } from './verdict';

interface CardOptions {
  /** The colour of the drawing's lines. */
  ink: string;
  /** A line of Markdown links. */
  links?: string;
  result?: { scenario: Scenario; assessment: Assessment };
}

const BREAK = '  \n';

function factLines(facts: Fact[]): string[] {
  return facts.map(([label, text]) => `**${escapeMarkdown(label)}** ${escapeMarkdown(text)}`);
}

export function titleLine(part: Part): string {
  return `**${escapeMarkdown(part.partNumber)}** · ${escapeMarkdown(`${part.maker} · ${partSummary(part)}`)}`;
}

/** The hover card, as Markdown with theme icons. What decides a design stands above the rule, so that it needs no scrolling. */
export function cardOf(part: Part, { ink, links, result }: CardOptions): string {
  const drawing = drawingOf(part);
  const top = [titleLine(part), ...factLines(mainFacts(part))].join(BREAK);
  const assumptions = result?.assessment.assumptions.join(' ');
  return [
    result && resultLines(result.scenario, result.assessment),
    top,
    links,
    '---',
    drawing && markdownPicture(drawing, ink),
    assumptions && factLines([[t('Assumptions'), assumptions]]).join(''),
    factLines(furtherFacts(part)).join(BREAK),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function resultLines(scenario: Scenario, assessment: Assessment): string {
  const icon = STANDING_ICONS[assessment.standing];
  const tightest = assessment.findings.length === 0 && tightestText(assessment);
  const details = [...assessment.findings.map(({ message }) => message), ...remarksOf(assessment, scenario)];
  return [
    `${icon} **${escapeMarkdown(headline(assessment))}**${tightest ? ` · ${escapeMarkdown(tightest)}` : ''}`,
    ...details.flatMap((text) => (text ? escapeMarkdown(text) : [])),
    ...(dutyText(scenario) ? factLines([[t('Duty'), dutyText(scenario)]]) : []),
    ...(uncheckedList(assessment) ? factLines([[t('Left unchecked'), uncheckedList(assessment)]]) : []),
  ].join(BREAK);
}
