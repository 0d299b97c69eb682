import type { Assessment, Standing } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { t } from '../core/l10n';
import type { Scenario } from '../core/scenario';
import type { Alternative } from '../core/selection/alternatives';
import { alternativeBlocks } from './alternatives';
import { escapeMarkdown, markdownCell, markdownPicture, pictureUri, section, toMarkdown, type Block } from './blocks';
import { dimensionTable, furtherFacts, mainFacts, makerCaution, notesOf, partSummary, type Fact } from './part';
import { drawingOf } from './pictures/drawing';
import { escapeXml } from './pictures/svg';
import { dutyText, tightestText } from './result';
import { headline, remarksOf, STANDING_ICONS, uncheckedList } from './verdict';

interface Result {
  scenario: Scenario;
  assessment: Assessment;
  /** A Markdown link that asks for what the duty lacks. */
  give?: string;
  /** How many load cases there are, of which this is the worst. */
  cases?: number;
}

interface CardOptions {
  /** The colour of the drawing's lines. */
  ink: string;
  /** The drawing stands beside the text, which takes HTML and the width of a hover. Otherwise it follows. */
  isWide?: boolean;
  /** A line of Markdown links. */
  links?: string;
  result?: Result;
  alternatives?: readonly Alternative[];
}

const BREAK = '  \n';
/** A hover's tables have no padding. */
const GAP = '\u2003';

/** Theme colours that are made for text. A hover allows no other style. */
const COLOURS: Record<Standing, string> = {
  pass: 'nb-passForeground',
  caution: 'list-warningForeground',
  fail: 'list-errorForeground',
  'not-checked': 'editorInfo-foreground',
  'no-duty': 'descriptionForeground',
};

const labelled = (label: string, markdown: string): string => `**${escapeMarkdown(label)}** ${markdown}`;

const factLine = ([label, text]: Fact): string => labelled(label, escapeMarkdown(text));

export function titleLine(part: Part): string {
  return `**${escapeMarkdown(part.partNumber)}** · ${escapeMarkdown(`${part.maker} · ${partSummary(part)}`)}`;
}

/**
 * The hover card, as Markdown with theme icons and a little HTML. What decides a design stands above the rule, beside
 * the drawing, so that neither needs scrolling.
 */
export function cardOf(part: Part, { ink, isWide, links, result, alternatives }: CardOptions): string {
  const drawing = drawingOf(part, 'hover');
  const beside =
    drawing && isWide && `<img align="right" alt="${escapeXml(drawing.title)}" src="${pictureUri(drawing, ink)}">`;
  const caution = makerCaution(part);
  const about = [titleLine(part), caution && `$(warning) ${escapeMarkdown(caution)}`, ...mainFacts(part).map(factLine)];
  const [first, ...others] = [result ? reasonLines(result) : [], about]
    .map((lines) => lines.filter(Boolean).join(BREAK))
    .filter(Boolean);
  return [
    result && verdictLine(result, links),
    `${beside || ''}${first}`,
    ...others,
    !result && links,
    drawing && !isWide && markdownPicture(drawing, ink),
    '---',
    ...(alternatives ? alternativeBlocks(part, alternatives).map(compact) : []),
    ...section(t('Assumptions'), { kind: 'list', items: result?.assessment.assumptions ?? [] }).map(compact),
    furtherFacts(part).map(factLine).join(BREAK),
    ...section(t('Dimensions'), dimensionTable(part)).map(compact),
    ...section(t('Notes'), { kind: 'list', items: notesOf(part) }).map(compact),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The links stand here, as findings would push them out of view. */
function verdictLine({ assessment, give }: Result, links: string | undefined): string {
  const { standing, findings } = assessment;
  const words = `${STANDING_ICONS[standing]} **${escapeMarkdown(headline(assessment))}**`;
  const verdict = `<span style="color:var(--vscode-${COLOURS[standing]});">${words}</span>`;
  const tightest = findings.length === 0 && escapeMarkdown(tightestText(assessment));
  return [verdict, tightest, give, links].filter(Boolean).join(GAP);
}

function reasonLines({ scenario, assessment, cases }: Result): string[] {
  const messages = [...assessment.findings.map(({ message }) => message), ...remarksOf(assessment, scenario)];
  // A line may break between the values of a duty, but not inside one.
  const duty = escapeMarkdown(dutyText(scenario)).replaceAll(' ', '\u00a0').replaceAll('\u00a0·\u00a0', ', ');
  return [
    ...messages.map(escapeMarkdown),
    duty && labelled(t('Duty'), duty),
    cases ? escapeMarkdown(t('The worst of {0} load cases is shown.', cases)) : '',
    uncheckedList(assessment) && factLine([t('Left unchecked'), uncheckedList(assessment)]),
  ];
}

/** A block as a hover has room for it. */
function compact(block: Block): string {
  if (block.kind === 'heading') return `**${escapeMarkdown(block.text)}**`;
  if (block.kind !== 'table') return toMarkdown([block]).trimEnd();
  const rows = block.rows.map((cells) => `| ${cells.map((cell) => markdownCell(cell)).join(`&emsp; | `)} |`);
  return [`|${' |'.repeat(block.head?.length ?? 0)}`, `|${':--|'.repeat(block.head?.length ?? 0)}`, ...rows].join('\n');
}
