import { version } from '../../../package.json';
import type { Standing } from '../../core/assess';
import { t } from '../../core/l10n';
import { group, type Block } from '../blocks';

export interface Head {
  /** Of the machine or the axis. */
  name: string;
  /** What kind of report it is, and of which file. */
  subject: string;
  standing: Standing;
  verdict: string;
}

/** The local date as 2026-03-31, which reads the same in every country. */
function today(): string {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((each) => `${each}`.padStart(2, '0')).join('-');
}

/** How every report begins: what it is of, when and by what it was made, who answers for it, and the verdict. */
export function headBlocks({ name, subject, standing, verdict }: Head): Block[] {
  return [
    { kind: 'heading', level: 1, text: name },
    { kind: 'text', text: [subject, today(), `NB Linear Bearings ${version}`].filter(Boolean).join(' · ') },
    ...group('signatures', {
      kind: 'table',
      head: [t('Role'), t('Name'), t('Signature'), t('Date')],
      rows: [t('Prepared by'), t('Checked by')].map((role) => [role, '', '', '']),
    }),
    { kind: 'text', strong: true, standing, text: verdict },
  ];
}
