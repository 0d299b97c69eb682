import { t } from '../../core/l10n';
import { isFailure } from '../../core/rating/rules';
import type { PlacedFinding } from '../../documents';
import { escapeTerminal } from '../../views/blocks';
import { print } from '../output';
import { inCell, placer, type OutputFormat } from './format';

const MAX_SHOWN = 500;

/** Notes never push a warning out. */
function firstOf(findings: PlacedFinding[]): PlacedFinding[] {
  if (findings.length <= MAX_SHOWN) return findings;
  const warningsFirst = findings.toSorted((a, b) => Number(isFailure(b)) - Number(isFailure(a)));
  return warningsFirst.slice(0, MAX_SHOWN).sort((a, b) => a.start - b.start);
}

export function text(): OutputFormat {
  return {
    add(reading) {
      const placeOf = placer(reading);
      const lines = firstOf(reading.findings).map((finding) => {
        const place = placeOf(finding);
        const where = place.cell ? inCell(place) : `${place.line}:${place.column}: `;
        return `${where}${finding.severity}: ${finding.message} [${finding.code}]`;
      });
      const rest = reading.findings.length - lines.length;
      if (rest > 0) lines.push(` ${t('Findings not shown: {0}. --json lists them.', rest)}`);
      if (lines.length > 0) print(lines.map((line) => `${escapeTerminal(`${reading.name}:${line}`)}\n`).join(''));
    },
    finish(totals) {
      const { files, parts, warnings, notes, standings } = totals;
      const counts = [files, parts, totals.atLeast(warnings), totals.atLeast(notes)];
      print(`${t('Files: {0}. Part numbers: {1}. Warnings: {2}. Notes: {3}.', ...counts)}\n${standings}\n`);
    },
  };
}
