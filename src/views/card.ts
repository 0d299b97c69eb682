import type { Assessment, Standing } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { aboutPart, labelledMessage, shortLabelOf } from '../core/design/fields';
import { DUTY_KEYS, type DutyKey } from '../core/duty/keys';
import { inSentence, t } from '../core/l10n';
import { isFailure } from '../core/rating/rules';
import type { Scenario } from '../core/design/scenario';
import { escapeMarkdown, markdownPicture, pictureUri } from './blocks';
import { mainFacts, partSummary, ratingMeaning, ratingsText, type Fact } from './part';
import { drawingOf } from './pictures/drawing';
import { escapeXml } from './pictures/svg';
import { verdictWithReason } from './reason';
import { tightestText } from './result';
import { remarksOf, STANDING_ICONS } from './verdict';

/** What a design says of a part that has no duty of its own. */
export interface DesignVerdict {
  file: string;
  label: string;
  standing: Standing;
  /** "Pass · life 56,958 h", or "Fail · temperature" */
  headline: string;
  /** Its tightest limit, or what its BOM has against it. */
  detail: string;
}

interface OwnVerdict {
  scenario: Scenario;
  assessment: Assessment;
  /** How many load cases there are, of which this is the worst. */
  cases?: number;
  /** What to say beside each value that the part's own place did not give. */
  origins?: Partial<Record<DutyKey, string>>;
}

interface CardOptions {
  /** The colour of the drawing's lines. */
  ink: string;
  /** The drawing stands beside the text, which takes HTML and the width of a hover. Otherwise it follows. */
  isWide?: boolean;
  /** Links, in Markdown, for a wide card. */
  links?: readonly string[];
  result?: OwnVerdict;
  designs?: readonly DesignVerdict[];
  /** "3 of 10 sized", where the designs do not answer for every part. */
  sized?: string;
  /** A line about NB's part of the same size. */
  twin?: string;
}

const BREAK = '  \n';
const GAP = '\u2003';
/** Half of a laptop's window, so that a hover fits an editor that is split. */
const WIDTH_PX = 480;
/** A hover is 250 px high: about eleven lines. */
const MOST_DESIGNS = 3;

/** Theme colours that are made for text. A hover allows no other style. */
const COLOURS: Record<Standing, string> = {
  pass: 'nb-passForeground',
  caution: 'list-warningForeground',
  fail: 'list-errorForeground',
  'not-checked': 'editorInfo-foreground',
  'no-duty': 'descriptionForeground',
};

const coloured = (standing: Standing, markdown: string): string =>
  `<span style="color:var(--vscode-${COLOURS[standing]});">${markdown}</span>`;

const verdictWords = (standing: Standing, text: string): string =>
  coloured(standing, `${STANDING_ICONS[standing]} **${escapeMarkdown(text)}**`);

const labelled = (label: string, markdown: string): string => `**${escapeMarkdown(label)}** ${markdown}`;

/** A line may break between the short pieces of a fact, but not inside one such as "C0 5,880 N". */
const factLine = ([label, text]: Fact): string =>
  labelled(
    label,
    escapeMarkdown(text).replace(/(?<=; )[^;]{1,16}(?=;|$)/g, (piece) => piece.replaceAll(' ', '\u00a0')),
  );

const linesOf = (...lines: (string | false | undefined)[]): string => lines.filter(Boolean).join(BREAK);

/** The title says whose figures follow, as many makers sell a common number, and some of NB's are from a distributor. */
export function titleLine(part: Part): string {
  const own = part.distributor ? t('{0}, by a distributor’s catalogue', part.maker) : part.maker;
  const whose = part.commonNumber ? t('{0}’s figures', part.maker) : own;
  const maker = part.edition ? t('{0}, edition {1}', whose, part.edition) : whose;
  // A line may break before the size, but not inside it.
  const summary = escapeMarkdown(`${maker} · ${partSummary(part)}`).replace(/(?<=[\d×]) (?=×|\d|mm$|in$)/g, '\u00a0');
  return `**${escapeMarkdown(part.partNumber)}** · ${summary}`;
}

/**
 * The hover card, as Markdown with theme icons and a little HTML: the verdict, the part, its duty or its ratings beside the
 * drawing, and last the links. It fits a hover with no scrolling, and leaves the rest to `detailsPage`.
 */
export function cardOf(part: Part, options: CardOptions): string {
  const { ink, isWide, links = [], result, designs = [], sized, twin } = options;
  const drawing = drawingOf(part, 'hover');
  const beside =
    drawing && isWide && `<img align="right" alt="${escapeXml(drawing.title)}" src="${pictureUri(drawing, ink)}">`;
  const about = result
    ? [dutyLines(result, part), ratingsText(part) && factLine([t('Ratings'), ratingsText(part)])]
    : factsOf(part, designs.length === 0);
  // Beside a design's verdict, one on the file's shared conditions alone matters only if it has a finding.
  const own =
    result &&
    (designs.length === 0 || result.assessment.findings.length > 0) &&
    aboutPart(part, () => verdictLines(result));
  const verdict = linesOf(
    sized && verdictWords('no-duty', sized),
    designLines(designs, own ? 1 : MOST_DESIGNS - Number(Boolean(sized))),
    own,
  );
  const remarks = [part.caution && t(part.caution), twin].map((text) => text && escapeMarkdown(text));
  const body = [
    linesOf(verdict, titleLine(part), (beside || '') + linesOf(...about, ...remarks)),
    drawing && !isWide && markdownPicture(drawing, ink),
  ]
    .filter(Boolean)
    .join('\n\n');
  if (!isWide) return body;
  // A hover takes no style, and only a table can keep it from growing as wide as its longest line.
  const rows = [body, links.join(' · ')].filter(Boolean).map((row) => `<tr><td>\n\n${row}\n\n</td></tr>`);
  return `<table width="${WIDTH_PX}">${rows.join('')}</table>`;
}

function factsOf(part: Part, hasRoom: boolean): string[] {
  const [ratings, ...limits] = mainFacts(part).map(factLine);
  return [ratings ?? '', ...(hasRoom ? [escapeMarkdown(ratingMeaning(part) ?? ''), ...limits] : [])];
}

/** The verdict, and its chief reason. The others have squiggles of their own. */
function verdictLines({ scenario, assessment }: OwnVerdict): string {
  const { standing, findings } = assessment;
  const chief = findings.find(isFailure) ?? findings[0];
  const reason = chief ? labelledMessage(chief) : remarksOf(assessment, scenario)[0];
  const aside = findings.length > 1 ? t('{0} findings', findings.length) : !findings[0] && tightestText(assessment);
  const verdict = [verdictWords(standing, verdictWithReason(assessment)), aside && escapeMarkdown(aside)];
  return linesOf(verdict.filter(Boolean).join(GAP), reason && escapeMarkdown(reason));
}

function dutyLines({ scenario, cases, origins = {} }: OwnVerdict, part: Part): string {
  const values = DUTY_KEYS.flatMap((key) => {
    // The label of cpm says its unit. A line may break between a label and its value, but not inside the value.
    const value = scenario.text[key]?.replace(' cpm', '').replaceAll(' ', '\u00a0');
    return value ? `${inSentence(shortLabelOf(key, part))} ${value}${origins[key] ? ` (${origins[key]})` : ''}` : [];
  });
  const duty = escapeMarkdown(values.join(', '));
  return linesOf(
    duty && labelled(t('Duty'), duty),
    cases !== undefined && escapeMarkdown(t('The worst of {0} load cases is shown.', cases)),
  );
}

function designLines(designs: readonly DesignVerdict[], most: number): string {
  // The line that counts the rest takes the room of one.
  const lines = designs
    .slice(0, designs.length > most ? Math.max(1, most - 1) : most)
    .map(({ standing, headline, label, detail }) =>
      [verdictWords(standing, headline), escapeMarkdown(label), escapeMarkdown(detail)].join(GAP),
    );
  const more = designs.length - lines.length;
  return linesOf(...lines, more > 0 && escapeMarkdown(t('More designs use this part: {0}.', more)));
}
