import { extensionOf } from '../formats';
import type { CheckedMention, Reading } from '../reading';
import { insertion, type Edit, type Lines } from '../span';
import type { Row } from '../tables/cells/row';

const COMMENTS: [extensions: string, open: string, close?: string][] = [
  ['py pyi fcmacro rb sh bash zsh pl r jl ps1 tcl cmake mk yaml yml toml cfg conf txt text bom', '#'],
  [
    'c h cc cpp cxx hpp cs java js mjs cjs ts go rs swift kt scala dart php scad fs kcl jscad ino zig jsonc json5 typ',
    '//',
  ],
  ['md markdown html htm xml svg urdf xacro sdf vue', '<!--', '-->'],
  ['css', '/*', '*/'],
  ['lua sql hs', '--'],
  ['m tex erl', '%'],
  ['lsp lisp scm clj el ini asm gcode', ';'],
  ['bas vb vba vbs cls swb', "'"],
  ['f f90 f95', '!'],
];

/** Nothing for a format whose comments we do not know, as a guess could break the file. */
function asComment(name: string, directive: string): string | undefined {
  const extension = extensionOf(name) || 'txt';
  const [, open, close] = COMMENTS.find(([extensions]) => extensions.split(' ').includes(extension)) ?? [];
  return open && [open, directive, close].filter(Boolean).join(' ');
}

/** Whether the end of this text is inside a code fence, a long string or a line that goes on. */
function takesNoComment(text: string, name: string): boolean {
  const marks = /\.[cm]?[jt]s$/i.test(name) ? ['`'] : ['```', '"""', "'''"];
  return text.endsWith('\\') || marks.some((mark) => text.split(mark).length % 2 === 0);
}

/** Whether the file is JSON that must stay free of comments. */
export function isStrictJson({ name }: Reading): boolean {
  return /(?<!\.nb)\.(?:json|jsonl|ndjson)$/i.test(name);
}

/** Adds an annotation or an `nb-ignore` beside a part, in a way that its format allows. */
export function addDirective(reading: Reading, mention: CheckedMention, directive: string): Edit[] | undefined {
  const { row, cell } = mention;
  if (isStrictJson(reading)) return undefined;
  const syntax = row?.table.syntax;
  if ((syntax === 'markdown' || syntax === 'html') && cell) return [insertion(cell.outerEnd, ` <!-- ${directive} -->`)];
  if (row && syntax === 'delimited') return addToNotes(row, directive, reading.lines);
  const line = reading.lines.spanAt(mention.start);
  const comment = asComment(reading.name.replace(/\.nb\.json$/i, '.jsonc'), directive);
  const inYamlBlock = cell !== undefined && (cell.start < line.start || cell.end > line.end);
  if (!comment || inYamlBlock || takesNoComment(reading.lines.text.slice(0, line.end), reading.name)) return undefined;
  return [insertion(line.end, `  ${comment}`)];
}

/** A table that has a header and no column of notes gets one, so that no cell stands under nothing. */
function addToNotes({ cells, width = 0, end, table }: Row, directive: string, lines: Lines): Edit[] | undefined {
  const notes = cells.find(({ column }) => column?.role === 'notes');
  if (notes) return [insertion(notes.end, notes.text ? ` ${directive}` : directive)];
  const spare = table.spareColumn?.(width);
  if (spare === undefined) return undefined;
  const inSpareColumn = (cellCount: number, text: string): string =>
    (table.delimiter ?? ',').repeat(spare - cellCount + 1) + text;
  const cell = insertion(end, inSpareColumn(width, directive));
  const last = table.head && !table.columns.some(({ role }) => role === 'notes') && table.columns.at(-1);
  if (!last) return [cell];
  // For a row with no cells, the spare column is the first one past the header.
  const headerWidth = table.spareColumn?.(0) ?? spare;
  return [insertion(lines.spanAt(last.end).end, inSpareColumn(headerWidth, 'Notes')), cell];
}
