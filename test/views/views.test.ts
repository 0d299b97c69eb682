import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { Catalog } from '../../src/core/catalog/catalog';
import { readSeries } from '../../src/core/catalog/schema';
import { evaluate } from '../../src/core/rating/evaluate';
import { escapeMarkdown, toPlainText } from '../../src/views/blocks';
import { twinText } from '../../src/views/alternatives';
import { verdictWithReason } from '../../src/views/reason';
import { cardOf } from '../../src/views/card';
import { partPage } from '../../src/views/part';
import { lifeChart, speedChart } from '../../src/views/pictures/charts';
import { drawingOf } from '../../src/views/pictures/drawing';
import { PLOT } from '../../src/views/pictures/plot';
import { reportOf } from '../../src/views/report';
import { catalog, near, part, scenario } from '../support/core';
import { OWN_SERIES } from '../support/samples';

const context = { catalog, rules: {}, defaultDuty: {} };
const attributes = (svg, tag) =>
  [...svg.matchAll(new RegExp(`<${tag} ([^>]*)>`, 'g'))].map(([, text]) =>
    Object.fromEntries([...text.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  );

describe('the card', () => {
  const cardFor = (partNumber, duty) => {
    const result = { scenario: scenario(duty), assessment: assess(part(partNumber), scenario(duty)) };
    return cardOf(part(partNumber), { ink: '#000', isWide: true, result });
  };

  it('has the verdict in colour, the duty, the size, the ratings and the drawing, and no more', () => {
    const card = cardFor('SRE20', 'load=30 stroke=200 cpm=10 rpm=15 fw=1.5');
    assert.match(
      card,
      /^<table.*\n\n<span style="color:var\(--vscode-nb-passForeground\);">\$\(pass\) \*\*Pass · life 56,958 h\*\*/,
    );
    for (const text of [
      'load on one bush 30 N',
      'round trips a minute 10,',
      '20 × 32 × 42 mm',
      'C 647 N at 10⁶ revolutions',
      'data:image/svg+xml',
    ])
      assert.ok(card.replaceAll('\u00a0', ' ').includes(text), text);
    assert.equal(card.split(/\n+/).filter((line) => !/^<\/?t/.test(line)).length, 4);
  });

  it('tells “Not checked” from “Fail”, and gives the reason', () => {
    assert.match(
      cardFor('TK25', 'load=668 stroke=200 life=20000'),
      /editorInfo.*\$\(question\) \*\*Not checked.*\n.*Give cpm/,
    );
    assert.match(cardFor('SRE20', 'rpm=400'), /errorForeground.*\$\(error\) \*\*Fail.*\n400 rpm is above/);
  });

  it('says what the ratings mean where there is no duty', () => {
    // 265 N / 1.5 / ∛20, and 647 N / 1.5 / ∛10.
    assert.match(cardOf(part('LM8UU'), { ink: '' }), /THK’s figures[^]*Lasts 1,000 km under 65 N \(fW 1.5\)/);
    assert.match(cardOf(part('SRE20'), { ink: '' }), /Lasts 10×10⁶ revolutions under 200 N/);
    assert.doesNotMatch(cardOf(part('FLM20'), { ink: '' }), /Lasts/);
  });

  it('has its links last, with a verdict or without', () => {
    const links = ['[one](command:a)', '[two](command:b)'];
    for (const sized of [undefined, '3 of 10 sized'])
      assert.match(
        cardOf(part('LM8UU'), { ink: '', isWide: true, links, sized }),
        /\[one\].* · \[two\].*\s+<\/td><\/tr><\/table>$/,
      );
  });

  it('says whose figures a block, a spline and a shop’s long block have, and of which edition', () => {
    const textOf = (partNumber) =>
      cardOf(part(partNumber), { ink: '', twin: twinText(part(partNumber), catalog) }).replaceAll('\u00a0', ' ');
    assert.match(textOf('MGN12H'), /Hiwin’s figures, edition 2018[^]*roll 38.22 N·m[^]*NB’s SEBS12BY .* no ratings/);
    assert.match(textOf('SSP20A'), /distributor’s catalogue, edition GLF.?-1A[^]*CT 105 N·m; C0T 194 N·m/);
    assert.match(textOf('SCS8LUU'), /THK’s figures, edition 511RU[^]*those of THK’s SL. The length may differ/);
  });

  it('needs no HTML where it is narrow, as beside a completion', () =>
    assert.doesNotMatch(cardOf(part('SRE20'), { ink: '' }), /<\w/));
});

describe('a verdict in a few words', () => {
  const words = (partNumber, duty) => verdictWithReason(assess(part(partNumber), scenario(duty)));
  const DUTY = 'load=668 stroke=200 cpm=35 fw=1';

  it('names the reason for a Fail, and gives the life only where that is the reason', () =>
    assert.deepEqual(
      [words('TK25', `${DUTY} temp=120`), words('TK25', `${DUTY} life=20000`), words('TK25', DUTY)],
      ['Fail · temperature', 'Fail · life 10,785 h', 'Pass · life 10,785 h'],
    ));
});

describe('a part’s page', () => {
  it('names a rated bush that mounts alike, and does not call it unrated', () =>
    assert.match(toPlainText(partPage(part('SRE20'), catalog)), /mounts like SM20\n/));

  const page = (partNumber) => toPlainText(partPage(part(partNumber), catalog));

  it('explains each piece of the number, and shows the older stroke', () => {
    assert.match(page('RK25GUU-OH'), /25: bore 25 mm; G: resin retainer; UU: seals on both sides; OH: oil hole/);
    assert.match(page('SR20UU'), /at most 36 mm, 28.8 mm advised; 32 mm in the older edition/);
  });

  it('has the fits, the related parts and the source', () => {
    for (const text of ['g6', 'H7', 'FLM20', 'SM20', 'chapter E', 'groove width'])
      assert.ok(page('SRE20').includes(text), text);
  });

  it('has a row for each dimension, and explains a symbol only where that is certain', () => {
    assert.match(page('SMP20R'), /E +32.5 mm +±100 µm +side face to shaft centre\n/);
    assert.match(page('SMP20R'), /G +12 mm +see NB’s drawing\n/);
    assert.match(page('SMP20R'), /– +M6 +mounting bolt\n/);
    assert.match(page('TK20-OP'), /θ +55° +angle of the opening\n/);
  });

  it('has NB’s notes on handling', () => {
    assert.match(page('SR20'), /anti-rust oil[^]*preload[^]*add a cover/);
    assert.match(page('SMA20R'), /shield it from dust/);
    assert.match(page('TK20'), /aligns itself[^]*adjustable housing[^]*60 and 65 HRC/);
  });
});

describe('pictures', () => {
  it('draws every part, with finite coordinates', () => {
    for (const each of catalog.parts)
      assert.doesNotMatch(drawingOf(each).svg, /NaN|Infinity|undefined/, each.partNumber);
  });

  it('draws to scale', () => {
    const [side] = attributes(drawingOf(part('SRE20')).svg, 'rect');
    near(side.width / side.height, 42 / 32, 0.001);
  });

  it('puts the operating point on the life line', () => {
    const { svg } = lifeChart(evaluate(part('TK25'), scenario('load=668 stroke=200 cpm=35 fw=1 life=20000')));
    const [{ cx, cy }] = attributes(svg, 'circle');
    const { x1, y1, x2, y2 } = attributes(svg, 'line').find((line) => line['stroke-width'] === '2');
    near(Number(cy), Number(y1) + ((cx - x1) * (y2 - y1)) / (x2 - x1), 0.05);
    // The load axis runs from 100 to 10,000 N.
    near((cx - PLOT.left) / (PLOT.right - PLOT.left), Math.log10(6.68) / 2, 0.001);
  });

  it('ends the grease region at DN 300,000', () => {
    const { svg } = speedChart(evaluate(part('SR60'), scenario(`rpm=${300000 / 69}`)));
    const grease = attributes(svg, 'polygon')[1].points.split(' ');
    const [{ cx, cy }] = attributes(svg, 'circle');
    assert.equal(grease[1], `${cx},${cy}`);
  });
});

describe('a report', () => {
  const design = {
    part: 'SR20',
    duty: { stroke: 30, cpm: 45, shaft: 'p6' },
    carriage: { bushSpacing: 100, shaftSpacing: 150, masses: [{ mass: 40 }] },
  };
  const input = {
    part: part('SR20'),
    design,
    context,
    compared: [part('SR20'), part('SR25')],
  };

  it('holds the inputs, assumptions, working, checks, pictures and sources', () => {
    for (const format of ['html', 'markdown']) {
      const report = reportOf(input, format);
      for (const text of [
        '40 kg',
        'Assumptions',
        'Lh = L / (600·S·n1 / (π·dm))',
        '392.266 N',
        'Static load',
        '−15 to +11 µm',
        'chapter E',
      ])
        assert.ok(report.includes(text), text);
      assert.equal(report.match(/<svg|image\/svg/g).length, 10);
    }
  });

  it('loads nothing from elsewhere', () =>
    assert.doesNotMatch(reportOf(input, 'html'), /<script|<link|src=|href=|url\(/));
});

describe('users’ text', () => {
  const own = new Catalog([readSeries(OWN_SERIES).value]).find('XB20');
  const design = { duty: { load: '<script>alert(1)</script>' } };

  it('stays text in a card and a Markdown report', () => {
    for (const text of [cardOf(own, { ink: '' }), reportOf({ part: own, design, context }, 'markdown')]) {
      assert.doesNotMatch(text, /(?<!\\)(?:<img src=x|<script|\[link|\$\(bug|\*\*test)|https:\/\//);
    }
    assert.equal(escapeMarkdown('a|b\n# c'), 'a\\|b \\# c');
  });

  it('stays text in HTML', () => assert.doesNotMatch(reportOf({ part: own, design, context }, 'html'), /<img|<script/));

  it('cannot steer a terminal', () =>
    assert.equal(toPlainText([{ kind: 'text', text: 'a\x1b[2Jb\n::error::c' }]), 'a [2Jb ::error::c\n'));
});
