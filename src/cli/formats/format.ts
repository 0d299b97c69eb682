import { t } from '../../core/l10n';
import type { Environment, Reading, Span, Totals } from '../../documents';

/** Takes the readings one by one, so that no file's text is kept. */
export interface OutputFormat {
  showsMentions?: boolean;
  add(reading: Reading, environment: Environment): void;
  finish(totals: Totals): void;
}

interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  sheet?: string;
  cell?: string;
}

/** Lines and columns count from 1. In a workbook they are those of its text view, and the cell is named too. */
export function placer({ lines, addressOf }: Reading): (span: Span) => Place {
  return ({ start, end }) => {
    const from = lines.position(start);
    const to = lines.position(end);
    const place = {
      line: from.line + 1,
      column: from.character + 1,
      endLine: to.line + 1,
      endColumn: to.character + 1,
    };
    const address = addressOf?.(start);
    return address ? { ...place, sheet: address.sheet, cell: address.cell } : place;
  };
}

export const inCell = ({ sheet, cell }: Place): string => (cell ? `${sheet}!${cell}: ` : '');

/** What there is to say of a file that was read, beside its findings. */
export function noticesOf({ cut, findings, guessedEncoding, partCount }: Reading): string[] {
  return [
    ...(guessedEncoding && partCount > 0
      ? [t('It was read as {0}, which is a guess. Name its encoding in the setting files.encoding.', guessedEncoding)]
      : []),
    ...(cut ? [t('The list stops at {0} findings. Mend these, and check again.', findings.length)] : []),
  ];
}
