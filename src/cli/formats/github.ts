import { isFailure } from '../../core/rating/rules';
import { escapeTerminal } from '../../views/blocks';
import { print } from '../output';
import { pathInRepository } from '../paths';
import { inCell, noticesOf, placer, type OutputFormat } from './format';

/** GitHub pins only ten annotations of a level to their lines. The rest are in its log, so each message names its place. */
export function github(): OutputFormat {
  const data = (value: string): string => escapeTerminal(value).replace(/%/g, encodeURIComponent);
  const property = (value: string): string => data(value).replace(/[:,]/g, encodeURIComponent);
  return {
    add(reading) {
      const placeOf = placer(reading);
      const path = pathInRepository(reading.name);
      const file = `file=${property(path)}`;
      if (reading.refusal) print(`::error ${file}::${data(`${path}: ${reading.refusal}`)}\n`);
      for (const notice of noticesOf(reading)) print(`::notice ${file}::${data(`${path}: ${notice}`)}\n`);
      for (const finding of reading.findings) {
        const place = placeOf(finding);
        const range = place.cell
          ? ''
          : `,line=${place.line},col=${place.column},endLine=${place.endLine},endColumn=${place.endColumn}`;
        const where = place.cell ? `${path}:${inCell(place)}` : `${path}:${place.line}: `;
        print(
          `::${isFailure(finding) ? finding.severity : 'notice'} ${file}${range},title=${finding.code}::${data(where + finding.message)}\n`,
        );
      }
    },
    finish() {},
  };
}
