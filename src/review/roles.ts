import { isDutyKey, KEYS, offeredUnits, type DutyKey } from '../core/duty/keys';
import { t } from '../core/l10n';
import { ROLES, type Role } from '../documents';
import type { RoleChoice, TableView } from './protocol';

function labelOf(role: Role): string {
  if (isDutyKey(role)) return KEYS[role].label();
  const labels: Record<Exclude<Role, DutyKey>, string> = {
    part: t('Part number'),
    bearing: t('Bearing'),
    name: t('Description'),
    notes: t('Notes'),
    maker: t('Maker'),
    supplier: t('Supplier'),
    quantity: t('Quantity'),
    price: t('Price'),
    position: t('Item number'),
    designator: t('Circuit reference'),
    unit: t('Unit'),
    case: t('Load case'),
    duty: t('Duty as key=value'),
    ignore: t('Ignored'),
  };
  return labels[role];
}

/** All that a column may be said to hold, in `nb.columns`. */
export function roleChoices(): RoleChoice[] {
  return ROLES.map((role) => ({
    role,
    label: labelOf(role),
    isDuty: isDutyKey(role),
    units: isDutyKey(role) ? offeredUnits(role).map(({ symbol }) => symbol) : [],
  }));
}

/** "Load on one bush (kgf)" */
export function meaningText({ state, role, unit }: TableView['columns'][number]): string {
  if (state === 'ignored') return t('Ignored');
  if (!role) return t('Not used');
  const shownUnit = unit ?? (isDutyKey(role) ? offeredUnits(role)[0]?.symbol : undefined);
  const meaning = shownUnit ? `${labelOf(role)} (${shownUnit})` : labelOf(role);
  return state === 'unread' ? t('Not read. It looks like: {0}', meaning) : meaning;
}

/** A header as its reader sees it: without the tags, pictures and emphasis of Markdown and HTML, on one line. */
export function plainHeader(header: string): string {
  const plain = header
    .replace(/<\/?[a-z][^<>]*>|&nbsp;/gi, ' ')
    .replace(/!?\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/(?<![\p{L}\d])([*_`]{1,3})(\S(?:[^*_`]*\S)?)\1(?![\p{L}\d])/gu, '$2')
    .replace(/\s+/g, ' ')
    .trim();
  return plain || header;
}
