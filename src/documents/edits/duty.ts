import { isDutyKey, type DutyKey } from '../../core/duty/keys';
import { isBlank, type Notation } from '../../core/duty/numbers';
import type { DutyReading } from '../../core/duty/read';
import { readValue } from '../../core/duty/value';
import { designIn, isDesignFile } from '../design-file';
import type { Cell, PlacedEntry, Row } from '../tables/cells/row';
import type { CheckedMention, Reading } from '../reading';
import { RowNotation } from '../recognition/cell-units';
import { insertion, type Edit, type Span } from '../span';
import { addDirective } from './directive';
import { eolOf, jsonEdit } from './json';

/** New values by key, in the spelling of `DutyReading.text`. An empty one removes the key. */
type DutyChanges = DutyReading['text'];

/** Writes values where the mention's duty stands: in its cells or keys, else in an annotation. Nothing if there is no place. */
export function writeDuty(reading: Reading, mention: CheckedMention, changes: DutyChanges): Edit[] | undefined {
  if (isDesignFile(reading.name)) {
    const { design } = designIn(reading.lines.text);
    const edit = design && jsonEdit(reading.lines.text, { ...design, duty: { ...design.duty, ...changes } });
    return edit && [edit];
  }
  if (!mention.written || mention.written.fault) return undefined;
  const edits: Edit[] = [];
  const added: [DutyKey, string][] = [];
  for (const [key, value] of Object.entries(changes)) {
    if (!isDutyKey(key)) continue;
    // A value in a Conditions block is every part's, so this part gets one of its own.
    const source = mention.duty?.sources[key];
    const entry =
      (source?.isCondition ? undefined : source) ??
      mention.written.entries.find(
        (each) => each.key === key && !each.isCondition && !Object.values(mention.duty?.sources ?? {}).includes(each),
      );
    const blank = mention.row?.cells.find(({ column, text }) => column?.role === key && isBlank(text));
    const cell = entry ? entry.cell : blank;
    if (cell && mention.row && isShared(cell, mention.row, reading.lines.text)) return undefined;
    if (entry) edits.push(replaceEntry(entry, key, value, mention.row, reading.lines.text));
    else if (blank && value && mention.row) edits.push(fillCell(blank, key, value, mention.row, reading.lines.text));
    else if (value) added.push([key, value]);
  }
  if (added.length === 0) return edits;
  const addition = addPairs(reading, mention, added);
  return addition && [...edits, ...addition];
}

/** Other parts may read this value too: it comes through a YAML alias, or it or its record has an anchor. */
function isShared(cell: Cell, row: Row, text: string): boolean {
  const isAnchored = ({ start }: Span): boolean =>
    /&[^\s&]+\s+["']?$/.test(text.slice(Math.max(0, start - 100), start));
  // A further load case stands outside its part's row, and is the part's own.
  const isApart =
    (cell.start < row.start || cell.end > row.end) && (cell.case === undefined || row.table.layout === 'records');
  return isApart || (row.table.syntax === 'yaml' && (isAnchored(cell) || isAnchored(row)));
}

function replaceEntry(entry: PlacedEntry, key: DutyKey, value: string, row: Row | undefined, text: string): Edit {
  const { start, end, cell, keySpan } = entry;
  if (cell && row)
    return { start, end, text: inCell(value && spelt(key, value, entry.key as DutyKey, entry), cell, row) };
  if (value) return { start, end, text: spelt(key, value, entry.key as DutyKey, entry).replace(' ', '') };
  const from = keySpan?.start ?? start;
  return { start: text[from - 1] === ' ' ? from - 1 : from, end, text: '' };
}

function fillCell(cell: Cell, key: DutyKey, value: string, row: Row, text: string): Edit {
  const ofRow = new RowNotation(row);
  const next = row.cells[row.cells.indexOf(cell) + 1];
  const notation = { unit: ofRow.unitOf(cell, next), decimalMark: ofRow.decimalMarkOf(cell) };
  const gap = row.table.syntax === 'yaml' && text[cell.start - 1] === ':' ? ' ' : '';
  return {
    start: cell.start,
    end: cell.end,
    text: gap + inCell(spelt(key, value, key, notation), cell, row),
  };
}

/** The shortest spelling that reads back as the same value under this header and in this file's notation. */
function spelt(key: DutyKey, value: string, under: DutyKey, notation: Notation): string {
  const wanted = readValue(key, value);
  const forms = [value.split(' ')[0] ?? value, value, value.replace(/^[\d.]+/, '$& mm ').trim()];
  const marks = (form: string): string[] => {
    const padded = form.replace(/\.\d+/, '$&0');
    return /\./.test(form) && notation.decimalMark?.() === ',' ? [form.replace('.', ',')] : [form, padded];
  };
  const readsBack = (form: string): boolean => {
    const read = readValue(under, form, notation);
    return read.error === undefined && wanted.error === undefined && read.key === key && read.text === wanted.text;
  };
  return forms.flatMap(marks).find(readsBack) ?? value;
}

function inCell(value: string, { quoted }: Cell, { table: { syntax, delimiter } }: Row): string {
  if (quoted) return value;
  if (syntax === 'json') return value ? jsonValue(value) : 'null';
  if (syntax === 'toml') return jsonValue(value);
  return delimiter && value.includes(delimiter) ? `"${value}"` : value;
}

const jsonValue = (value: string): string => (/^-?\d+(?:\.\d+)?$/.test(value) ? value : JSON.stringify(value));

function addPairs(reading: Reading, mention: CheckedMention, pairs: [DutyKey, string][]): Edit[] | undefined {
  const { row, cell, written } = mention;
  const asAnnotation = pairs.map(([key, value]) => `${key}=${value.replace(' ', '')}`).join(' ');
  const annotation = written?.annotations.at(-1);
  if (annotation) return [insertion(annotation.end, ` ${asAnnotation}`)];

  // In a record, new keys go beside the last of the duty's own, or else beside the part.
  const sibling =
    row?.cells.findLast(({ strict, key }) => strict && key && key.start > row.start && key.end < row.end) ?? cell;
  if (sibling?.key && row?.table.syntax === 'json') {
    return [insertion(sibling.outerEnd, pairs.map(([key, value]) => `, "${key}": ${jsonValue(value)}`).join(''))];
  }
  if (sibling?.key && row?.table.syntax === 'yaml') {
    const { text } = reading.lines;
    const line = reading.lines.spanAt(sibling.key.start);
    const lead = text.slice(line.start, sibling.key.start).replace(/["']$/, '');
    const isBlock = /^[ -]*$/.test(lead) && sibling.outerEnd <= line.end;
    if (isBlock)
      return [
        insertion(
          line.end,
          pairs.map(([key, value]) => `${eolOf(text)}${' '.repeat(lead.length)}${key}: ${value}`).join(''),
        ),
      ];
    if (lead.includes('{'))
      return [insertion(sibling.outerEnd, pairs.map(([key, value]) => `, ${key}: ${value}`).join(''))];
  }
  return addDirective(reading, mention, `nb: ${asAnnotation}`);
}
