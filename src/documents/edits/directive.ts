import { extensionOf } from '../readers';
import type { CheckedMention, Reading } from '../reading';
import { insertion, type Edit } from '../span';

const COMMENTS: [extensions: string, open: string, close?: string][] = [
  [
    'c h cc cpp cxx hpp cs java js mjs cjs jsx ts tsx go rs swift kt scala dart php scad fs kcl jscad ino zig jsonc json5 typ',
    '//',
  ],
  ['md markdown mdx html htm xml svg urdf xacro sdf vue', '<!--', '-->'],
  ['css', '/*', '*/'],
  ['lua sql hs', '--'],
  ['m tex erl', '%'],
  ['lsp lisp scm clj el ini asm nc gcode', ';'],
  ['bas vb vba vbs cls swb', "'"],
  ['f f90 f95', '!'],
];

function asComment(name: string, directive: string): string {
  const [, open = '#', close] =
    COMMENTS.find(([extensions]) => extensions.split(' ').includes(extensionOf(name))) ?? [];
  return close ? `${open} ${directive} ${close}` : `${open} ${directive}`;
}

/** Whether the file is JSON that must stay free of comments. */
export function isStrictJson({ name }: Reading): boolean {
  return /(?<!\.nb)\.(?:json|jsonl|ndjson)$/i.test(name);
}

/** Adds an annotation or an `nb-ignore` beside a part, in a way that its format allows. */
export function addDirective(reading: Reading, mention: CheckedMention, directive: string): Edit | undefined {
  const { row, cell } = mention;
  if (isStrictJson(reading)) return undefined;
  if (row?.syntax === 'markdown' && cell) return insertion(cell.outerEnd, ` <!-- ${directive} -->`);
  if (row?.syntax === 'delimited') {
    const notes = row.cells.find(({ column }) => column?.role === 'notes');
    if (notes) return insertion(notes.end, notes.text ? ` ${directive}` : directive);
    // A cell of its own: the notes if the row stops short of them, else one past the last header.
    const notesAt = row.header?.findIndex((column) => column?.role === 'notes') ?? -1;
    const index = notesAt >= 0 ? notesAt : Math.max(row.header?.length ?? 0, row.cells.length);
    return insertion(row.end, (row.delimiter ?? ',').repeat(index - row.cells.length + 1) + directive);
  }
  const line = reading.lines.spanAt(mention.start);
  // A comment after a backslash would break the continued line.
  if (reading.lines.text[line.end - 1] === '\\') return undefined;
  return insertion(line.end, `  ${asComment(reading.name.replace(/\.nb\.json$/i, '.jsonc'), directive)}`);
}
