import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../package.json';
import { t } from '../../core/l10n';
import { isFailure, RULES } from '../../core/rating/rules';
import type { Severity } from '../../core/rating/rules/rule';
import type { PlacedFinding, Reading } from '../../documents';
import { escapeTerminal } from '../../views/blocks';
import { printJson, remark } from '../output';
import { pathInRepository } from '../paths';
import { inCell, noticesOf, placer, type OutputFormat } from './format';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'note', hint: 'note' };

/** GitHub refuses a whole upload that has more. */
const MOST_RESULTS = 25_000;

/** In SARIF, square brackets make a link, and braces a placeholder. */
const messageOf = (text: string): object => ({
  text: escapeTerminal(text).replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

/**
 * Gives each finding of a file a name that outlasts edits to other rows: its rule, its part, the text that it marks,
 * and how many such came before it. GitHub would otherwise hash a line of the file, which a workbook has not.
 */
function fingerprinter({ lines }: Reading): (finding: PlacedFinding) => string {
  const counts = new Map<string, number>();
  return ({ code, mention, start, end }) => {
    const facts = JSON.stringify([code, mention?.number.partNumber, lines.text.slice(start, end)]);
    counts.set(facts, (counts.get(facts) ?? 0) + 1);
    return `${createHash('sha256').update(facts).digest('hex').slice(0, 16)}:${counts.get(facts)}`;
  };
}

function uriOf(file: string): string {
  const name = pathInRepository(file);
  return path.isAbsolute(name) ? pathToFileURL(name).href : name.split('/').map(encodeURIComponent).join('/');
}

/** GitHub requires all three texts. */
function describeRules(): object[] {
  return RULES.map(({ code, severity, explanation }) => {
    const text = explanation();
    return {
      id: code,
      shortDescription: { text: text.split(/(?<=\.)\s|(?<=。)/)[0] },
      fullDescription: { text: text.slice(0, 1024) },
      help: { text },
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });
}

export function sarif(): OutputFormat {
  const found: { result: object; isFailure: boolean }[] = [];
  const notifications: { level: string; message: object; locations?: object[] }[] = [];
  return {
    add(reading) {
      const placeOf = placer(reading);
      const fingerprintOf = fingerprinter(reading);
      const artifactLocation = { uri: uriOf(reading.name) };
      for (const notice of reading.refusal ? [reading.refusal] : noticesOf(reading))
        notifications.push({
          level: reading.refusal ? 'error' : 'warning',
          message: messageOf(notice),
          locations: [{ physicalLocation: { artifactLocation } }],
        });
      for (const finding of reading.findings) {
        const place = placeOf(finding);
        // GitHub requires a region even in a workbook, so that has the one in its text view.
        const { line: startLine, column: startColumn, endLine, endColumn } = place;
        const result = {
          ruleId: finding.code,
          level: LEVELS[finding.severity],
          message: messageOf(inCell(place) + finding.message),
          locations: [
            { physicalLocation: { artifactLocation, region: { startLine, startColumn, endLine, endColumn } } },
          ],
          partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
        };
        found.push({ result, isFailure: isFailure(finding) });
      }
    },
    finish() {
      if (found.length > MOST_RESULTS) {
        const notice = t(
          'Only {0} of {1} findings are listed, as GitHub takes no more. Warnings come first.',
          MOST_RESULTS,
          found.length,
        );
        remark(notice);
        notifications.push({ level: 'warning', message: messageOf(notice) });
        found.sort((a, b) => Number(b.isFailure) - Number(a.isFailure));
      }
      const results = found.slice(0, MOST_RESULTS).map(({ result }) => result);
      const run = {
        tool: { driver: { name: 'nb-bearings', version, rules: describeRules() } },
        columnKind: 'utf16CodeUnits',
        // GitHub counts a run that is not successful as a failed analysis, so a file that could not be read is only a notification.
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results,
      };
      printJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
    },
  };
}
