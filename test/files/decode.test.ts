import assert from 'node:assert/strict';
import { decode } from '../../src/documents/files/decode';
import { encoded } from '../support/encodings';

describe('decoding', () => {
  const TEXT = 'Référence;Température (°C);Größe\r\nSRE20;—;l’été\r\n';

  it('gives the same text from UTF-8, UTF-16 and Windows-1252', () => {
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const marked = [TEXT, `\ufeff${TEXT}`];
    const all = marked.flatMap((text) => [Buffer.from(text), utf16(text), utf16(text).swap16()]);
    for (const bytes of [...all, encoded(TEXT, 'windows-1252')]) assert.equal(decode(bytes).text, TEXT);
  });

  const SAMPLES = {
    'windows-1252': [
      'Référence,Qty',
      'Temp (°C),Ø,µm',
      'DESCRIÇÃO;PEÇA',
      'PIÈCE;QUANTITÉ;À',
      'Stückzahl;Maß;Größe',
      'l’arbre,“NB”',
      'Número;Año',
      'Længde;Mål',
      'Quantità',
      'Pièce;Länge;Número',
    ],
    'windows-1250': ['Część;Ilość;Obciążenie', 'Číslo dílu;Množství;Zatížení'],
    'windows-1251': [
      'Обозначение;Наименование;Кол.',
      'ДЕТАЛЬ;НАГРУЗКА',
      'Part,втулка',
      '№;Вес, кг;Нагрузка (кН)',
      '|Деталь|Ход|',
      'Найменування;Кількість',
    ],
    'windows-1253': ['Κωδικός;Ποσότητα;Φορτίο'],
    'windows-1254': ['Parça;Açıklama;Ağırlık'],
    shift_jis: [
      '品番,荷重(N),回転数,ＳＲＥ２０',
      '品番',
      '部品,数量',
      'タイプ',
      'ﾘﾆｱﾌﾞｯｼｭ,ﾍﾞｱﾘﾝｸﾞ',
      'Temp (℃),φ20',
      '型式,ｼｬﾌﾄ',
    ],
    gb18030: ['型号,转速', '序号,名称,规格,数量,备注', 'Part,直线轴承', 'Temp (°C),φ20', 'Temp (℃)', 'Référence,轴承'],
    big5: ['型號,數量,備註', '品名,規格,直線軸承'],
    'euc-kr': ['품번,품명,수량', '하중(N),회전수', 'Part,리니어 부시', 'Temp (°C)', '규격,온도(℃),스트로크(㎜)'],
  };
  for (const [encoding, headers] of Object.entries(SAMPLES)) {
    it(`knows ${encoding} from a few words`, () => {
      for (const text of headers.map((header) => `${header}\r\nSRE20,400\r\n`))
        assert.deepEqual(decode(encoded(text, encoding)), { text, encoding });
    });
  }

  it('finds the only such words at the end of a long file', () => {
    const text = `${'SRE20,1\n'.repeat(10_000)}SRE20,втулка`;
    assert.equal(decode(encoded(text, 'windows-1251')).text, text);
  });

  it('lets the likely encoding settle a tie, and nothing more', () => {
    assert.equal(decode(encoded('名称', 'gb18030'), 'gb18030').text, '名称');
    assert.equal(decode(encoded('品番,回転数', 'shift_jis'), 'windows-1252').encoding, 'shift_jis');
    assert.equal(decode(Buffer.from('品番'), 'shift_jis').encoding, 'utf-8');
  });

  it('names no encoding that it cannot tell, and keeps the ASCII', () => {
    const { text, encoding } = decode(encoded('รหัสสินค้า,จำนวน,หมายเหตุ\nSRE20,4', 'windows-874'));
    assert.deepEqual([encoding, text.split('\n')[1]], [undefined, 'SRE20,4']);
  });

  it('takes UTF-8 with a damaged character for UTF-8', () => {
    assert.equal(decode(Buffer.concat([Buffer.from('品番,回転数'), Buffer.of(0xff)])).text, '品番,回転数\ufffd');
    assert.equal(decode(Buffer.from('Gr\ufffd\ufffde')).encoding, 'utf-8');
  });

  it('knows a binary file', () =>
    assert.equal(decode(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')), undefined));
});
