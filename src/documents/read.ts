import { checkMentions } from './check';
import { checkDesignFile, isDesignFile } from './design-file';
import { Ignores } from './ignores';
import { MAX_TEXT_BYTES, Refusal, tooLarge } from './limits';
import type { PlacedFinding, Reading } from './reading';
import { findMentions } from './recognition';
import type { Environment } from './settings';
import { Lines, type Span } from './span';

/** Text in, mentions and findings out. The name chooses the format. It never throws. */
export function readDocument(name: string, text: string, environment: Environment): Reading {
  const lines = new Lines(text);
  try {
    if (text.length > MAX_TEXT_BYTES) throw new Refusal(tooLarge());
    const { mentions, findings } = isDesignFile(name)
      ? checkDesignFile(text, environment)
      : checkText(name, lines, environment);
    return { name, lines, mentions, findings: withoutIgnored(findings, lines).sort((a, b) => a.start - b.start) };
  } catch (error) {
    if (error instanceof Refusal) return refused(name, error.message);
    throw error;
  }
}

export function refused(name: string, refusal: string): Reading {
  return { name, lines: new Lines(''), mentions: [], findings: [], refusal };
}

function checkText(name: string, lines: Lines, environment: Environment): Pick<Reading, 'mentions' | 'findings'> {
  const mentions = findMentions(name, lines, environment.catalog, environment.columns);
  return { mentions, findings: checkMentions(mentions, environment) };
}

/** A finding is silenced from its own line, from its part's line, or from any line of its table row. */
function withoutIgnored(findings: PlacedFinding[], lines: Lines): PlacedFinding[] {
  if (findings.length === 0 || !lines.text.includes('nb-ignore')) return findings;
  const ignores = new Ignores(lines);
  return findings.filter((finding) => {
    const { mention } = finding;
    const spans: Span[] = mention ? [finding, mention.row?.syntax === 'delimited' ? mention.row : mention] : [finding];
    return !ignores.silences(finding.code, spans);
  });
}
