import { utils, write } from '@e965/xlsx';

/** A workbook with a part that passes, one that fails, and one whose rate stands under a header that nobody knows. */
export function machineWorkbook(moreRows = []) {
  const axes = utils.aoa_to_sheet([
    ['Winder W2: bearings'],
    ['Item', 'Part number', 'Description', 'Load (N)', 'Stroke (mm)', 'cpm', 'rpm', 'Life (h)', 'Wurf'],
    [1, 'TK25', 'X axis bush', 400, 200, 35, null, 10000],
    [2, 'SRE20', 'Tool changer bush', 30, 200, 10, 400],
    [3, 'TK20UU', 'Y axis bush', 200, 300, null, null, 4000, 20],
    ...moreRows,
  ]);
  axes['!merges'] = [utils.decode_range('A1:D1')];
  const book = utils.book_new();
  utils.book_append_sheet(book, axes, 'Axes');
  utils.book_append_sheet(
    book,
    utils.aoa_to_sheet([
      ['Part number', 'Qty'],
      ['FLM20', 4],
    ]),
    'Spares',
  );
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }));
}
