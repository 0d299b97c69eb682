import { t } from '../../core/l10n';
import { isFailure } from '../../core/rules';
import { escapeTerminal } from '../../views/blocks';
import { print } from '../output';
import { inCell, placer, type Format } from './format';

export function text(): Format {
  const counts = { files: 0, parts: 0, warnings: 0, notes: 0 };
  return {
    add(reading) {
      const placeOf = placer(reading);
      const lines = reading.findings.map((finding) => {
        const place = placeOf(finding);
        counts[isFailure(finding) ? 'warnings' : 'notes']++;
        const where = place.cell ? inCell(place) : `${place.line}:${place.column}: `;
        return `${escapeTerminal(`${reading.name}:${where}${finding.severity}: ${finding.message} [${finding.code}]`)}\n`;
      });
      if (lines.length > 0) print(lines.join(''));
      counts.files += reading.refusal ? 0 : 1;
      counts.parts += reading.partCount;
    },
    finish() {
      print(
        `${t('Files: {0}. Part numbers: {1}. Warnings: {2}. Notes: {3}.', counts.files, counts.parts, counts.warnings, counts.notes)}\n`,
      );
    },
  };
}
