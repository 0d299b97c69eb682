import type { Assessment, Standing } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { DUTY_KEYS, type DutyKey } from '../core/duty/keys';
import { t } from '../core/l10n';
import { isFailure } from '../core/rating/rules';
import type { Scenario } from '../core/design/scenario';
import { escapeMarkdown, markdownPicture, pictureUri } from './blocks';
import { mainFacts, partSummary, ratingMeaning, ratingsText, type Fact } from './part';
import { drawingOf } from './pictures/drawing';
import { escapeXml } from './pictures/svg';
import { tightestText } from './result';
import { headline, remarksOf, STANDING_ICONS } from './verdict';

/** What a design says of a part that has no duty of its own. */
export interface DesignVerdict {
  file: string;
  label: string;
  standing: Standing;
  /** "Pass · life 56,958 h" */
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
  /** Links, in Markdown. */
  links?: readonly string[];
  result?: OwnVerdict;
  /** Each with a Markdown link to its file. */
  designs?: readonly (DesignVerdict & { link: string })[];
  /** "3 of 10 sized", where the designs do not answer for every part. */
  sized?: string;
  /** A line about NB's part of the same size. */
  twin?: string;
  /** A Markdown link to the file's lines that no verdict used. */
  notUsed?: string;
}

const BREAK = '  \n';
const GAP = '\u2003';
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

const factLine = ([label, text]: Fact): string => labelled(label, escapeMarkdown(text));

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
 * The hover card, as Markdown with theme icons and a little HTML: the verdict, the duty, the size, the ratings, the
 * drawing and the links. It fits a hover with no scrolling, and leaves the rest to `detailsPage`.
 */
export function cardOf(part: Part, options: CardOptions): string {
  const { ink, isWide, links = [], result, designs = [], sized, twin, notUsed } = options;
  const drawing = drawingOf(part, 'hover');
  const beside =
    drawing && isWide && `<img align="right" alt="${escapeXml(drawing.title)}" src="${pictureUri(drawing, ink)}">`;
  const duty = result ? dutyLines(result) : '';
  const about = result
    ? [ratingsText(part) && factLine([t('Ratings'), ratingsText(part)])]
    : factsWithMeaning(part, designs.length === 0);
  // Beside a design's verdict, one on the file's shared conditions alone matters only if it has a finding.
  const own = result && (designs.length === 0 || result.assessment.findings.length > 0) && verdictLines(result);
  const verdict = linesOf(
    sized && verdictWords('no-duty', sized),
    designLines(designs, own ? 1 : MOST_DESIGNS - Number(Boolean(sized))),
    own,
  );
  // Where a part could have a verdict and has none, the way to one takes its place.
  const leadsWithLinks = !verdict && part.dynamicLoadN !== undefined;
  return [
    leadsWithLinks ? links.join(' · ') : verdict,
    (beside || '') +
      linesOf(
        duty,
        titleLine(part),
        part.caution && escapeMarkdown(t(part.caution)),
        ...about,
        twin && escapeMarkdown(twin),
        notUsed,
      ),
    drawing && !isWide && markdownPicture(drawing, ink),
    !leadsWithLinks && links.join(' · '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function factsWithMeaning(part: Part, hasRoom: boolean): string[] {
  const [ratings, ...limits] = mainFacts(part).map(factLine);
  return [ratings ?? '', escapeMarkdown(ratingMeaning(part) ?? ''), ...(hasRoom ? limits : [])];
}

/** The verdict, and its chief reason. The others have squiggles of their own. */
function verdictLines({ scenario, assessment }: OwnVerdict): string {
  const { standing, findings } = assessment;
  const reason = (findings.find(isFailure) ?? findings[0])?.message ?? remarksOf(assessment, scenario)[0];
  const aside = findings.length > 1 ? t('{0} findings', findings.length) : !findings[0] && tightestText(assessment);
  const verdict = [verdictWords(standing, headline(assessment)), aside && escapeMarkdown(aside)];
  return linesOf(verdict.filter(Boolean).join(GAP), reason && escapeMarkdown(reason));
}

function dutyLines({ scenario, cases, origins = {} }: OwnVerdict): string {
  const values = DUTY_KEYS.flatMap((key) => {
    const value = scenario.text[key]?.replace(` ${key}`, '');
    return value ? `${key} ${value}${origins[key] ? ` (${origins[key]})` : ''}` : [];
  });
  // A line may break between the values of a duty, but not inside one.
  const duty = values.map((value) => escapeMarkdown(value).replaceAll(' ', '\u00a0')).join(', ');
  return linesOf(
    duty && labelled(t('Duty'), duty),
    cases !== undefined && escapeMarkdown(t('The worst of {0} load cases is shown.', cases)),
  );
}

function designLines(designs: NonNullable<CardOptions['designs']>, most: number): string {
  const lines = designs
    .slice(0, most)
    .map(({ standing, headline, link, detail }) =>
      [verdictWords(standing, headline), link, escapeMarkdown(detail)].join(GAP),
    );
  const more = designs.length - lines.length;
  return linesOf(...lines, more > 0 && escapeMarkdown(t('More designs use this part: {0}.', more)));
}
