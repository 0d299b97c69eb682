import writeXlsxFile from 'write-excel-file/universal';

/** 品番,荷重(N),回転数⏎ＳＲＥ２０,３０,４００ */
export const SHIFT_JIS_BOM = Uint8Array.from(
  '956994d42c89d78f64284e292c89f1935d90940a8272827182648251824f2c8252824f2c8253824f824f'.match(/../g),
  (byte) => parseInt(byte, 16),
);

/** An `.xlsx` file from rows by sheet name. */
export async function workbook(sheets) {
  const blob = await writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** A series of another maker, rated at 100 km, whose text tries to be markup. */
export const OWN_SERIES = {
  version: 1,
  series: 'XB',
  maker: 'Example',
  title: '<img src=x> [link](command:evil) $(bug) https://example.com',
  source: 'A **test** data sheet',
  form: 'bush',
  prefix: 'XB',
  variants: [{ suffix: '' }, { suffix: '-PP', sealed: true }],
  ratingBasis: '100 km',
  sizes: [
    { size: 20, dynamicLoadN: 1000, staticLoadN: 900, dimensions: { D: 32, L: 45 } },
    { size: 25, dynamicLoadN: 2000, staticLoadN: 1800 },
  ],
};
