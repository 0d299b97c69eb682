import { t } from '../core/l10n';
import { reasonOf } from '../core/validation';
import { Checker } from './check';
import { checkDesignFile, isDesignFile } from './design-file';
import { isWorkbook, type Loaded } from './files/load';
import { Ignores } from './annotations/ignores';
import { MAX_TEXT_BYTES, Refusal, tooLarge } from './limits';
import { cellAddresses } from './formats/sheets';
import type { CheckedMention, Contents, PlacedFinding, Reading } from './reading';
import { findMentions } from './recognition';
import type { Environment } from './settings';
import { Lines, type Span } from './span';

interface Options {
  /** Keeps the findings and the count of parts, but not the mentions, which are most of a large BOM's memory. */
  findingsOnly?: boolean;
}

/** Text in, mentions and findings out. The name chooses the format. It never throws. */
export function readDocument(name: string, text: string, environment: Environment, options: Options = {}): Reading {
  const lines = new Lines(text);
  try {
    if (text.length > MAX_TEXT_BYTES) throw new Refusal(tooLarge());
    const { mentions, findings, partCount } = isDesignFile(name)
      ? checkDesignFile(text, environment)
      : checkText(name, lines, environment, options);
    return {
      name,
      lines,
      partCount,
      mentions: mentions.sort(inOrder),
      findings: withoutRepeats(withoutIgnored(findings, lines).sort(inOrder)),
    };
  } catch (error) {
    // Even a fault of ours in one file must not stop the check of the others.
    return refused(name, error instanceof Refusal ? error.message : t('Not checked: {0}', reasonOf(error)));
  }
}

/** As `readDocument`, for a file as it was loaded, which may be a workbook. */
export function readLoaded(name: string, loaded: Loaded, environment: Environment, options?: Options): Reading {
  if (loaded.text === undefined) return refused(name, loaded.refusal);
  const reading = readDocument(name, loaded.text, environment, options);
  return isWorkbook(name) ? { ...reading, addressOf: cellAddresses(reading.lines) } : reading;
}

function refused(name: string, refusal: string): Reading {
  return { name, lines: new Lines(''), partCount: 0, mentions: [], findings: [], refusal };
}

const inOrder = (a: Span, b: Span): number => a.start - b.start;

function checkText(name: string, lines: Lines, environment: Environment, { findingsOnly = false }: Options): Contents {
  const checker = new Checker(environment, findingsOnly);
  const mentions: CheckedMention[] = [];
  let partCount = 0;
  const found: Iterable<CheckedMention> = findMentions(name, lines, environment.catalog, environment.columns);
  for (const mention of found) {
    checker.check(mention);
    if (mention.confidence === 'certain') partCount++;
    if (!findingsOnly) mentions.push(mention);
    // A finding keeps its mention, which would keep the whole row.
    else mention.row = mention.cell = mention.written = mention.duty = undefined;
  }
  return { mentions, partCount, findings: checker.findings };
}

/** Parts that share a value, as in one record or through a YAML alias, would each report its fault. */
function withoutRepeats(sorted: PlacedFinding[]): PlacedFinding[] {
  return sorted.filter(
    ({ start, code, message }, index) =>
      code !== 'bad-value' || sorted[index - 1]?.start !== start || sorted[index - 1]?.message !== message,
  );
}

/** A finding is silenced from its own line, from its part's line, or from any line of its table row. */
function withoutIgnored(findings: PlacedFinding[], lines: Lines): PlacedFinding[] {
  if (findings.length === 0 || !/nb-ignore/.test(lines.text)) return findings;
  const ignores = new Ignores(lines);
  return findings.filter((finding) => {
    const { mention } = finding;
    const spans: Span[] = mention ? [finding, mention, mention.scope ?? mention] : [finding];
    return !ignores.silences(finding.code, spans);
  });
}
