import { isFailure } from '../../core/rules';
import { print } from '../output';
import { pathInRepository } from '../paths';
import { cutNotice, inCell, placer, type Format } from './format';

export function github(): Format {
  const data = (value: string): string => value.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (value: string): string => value.replace(/[%\r\n:,]/g, encodeURIComponent);
  return {
    add(reading) {
      const placeOf = placer(reading);
      const file = `file=${property(pathInRepository(reading.name))}`;
      if (reading.refusal) print(`::error ${file}::${data(reading.refusal)}\n`);
      const notice = cutNotice(reading);
      if (notice) print(`::notice ${file}::${data(notice)}\n`);
      for (const finding of reading.findings) {
        const place = placeOf(finding);
        const range = place.cell
          ? ''
          : `,line=${place.line},col=${place.column},endLine=${place.endLine},endColumn=${place.endColumn}`;
        print(
          `::${isFailure(finding) ? finding.severity : 'notice'} ${file}${range},title=${finding.code}::${data(inCell(place) + finding.message)}\n`,
        );
      }
    },
    finish() {},
  };
}
