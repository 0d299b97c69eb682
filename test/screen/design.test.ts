import assert from 'node:assert/strict';
import { STARTING_POINTS } from '../../src/core/design/starting-points';
import { VIOLET } from '../../src/views/pictures/svg';
import { calculatorOf, COLLISIONS } from '../support/calculator';
import { checkThemes, narrowTo360 } from '../support/page';
import { savedWith, shoot, shows, useWorkbench } from '../support/screen';

const SAGGING = `{
  "version": 1,
  "part": "TK12",
  "duty": { "stroke": 1500, "cpm": 4, "life": "10000h" },
  "carriage": { "bushSpacing": 160, "shaftSpacing": 200, "masses": [{ "mass": 40, "z": 50 }] },
  "span": { "length": 1800 }
}
`;

const CROWDED = {
  part: 'SM12GUU',
  duty: { stroke: 100, cpm: 10, life: 20000 },
  carriage: {
    acceleration: 2,
    bushes: [90, 30, -30, -90].flatMap((y) => [120, 40, -40, -120].map((x) => ({ x, y }))),
    masses: [{ mass: 40 }, { mass: 5 }],
    forces: [{ fz: 100 }],
    tool: {},
  },
  span: { length: 420 },
};

const THREE_ON_EACH = {
  part: 'SM20GUU',
  duty: { stroke: 300, cpm: 20, life: 20000 },
  carriage: {
    acceleration: 1,
    bushes: [100, -100].flatMap((y) => [-120, 0, 120].map((x) => ({ x, y }))),
    masses: [{ mass: 45 }],
  },
  span: { length: 600, maxDeflection: 0.7 },
};

const axisOf = (name, carriage) =>
  JSON.stringify({
    name,
    part: 'SM20GUU',
    duty: { stroke: 200, cpm: 5, life: 10000 },
    carriage: { bushSpacing: 120, shaftSpacing: 160, acceleration: 1, ...carriage },
    span: { length: 400 },
  });

describe('a design, through the screen', () => {
  const screen = useWorkbench(
    {},
    {
      'sagging.nb.json': SAGGING,
      'blank.nb.json': '',
      'crowded.nb.json': JSON.stringify(CROWDED),
      'three.nb.json': JSON.stringify(THREE_ON_EACH),
      'lower.nb.json': axisOf('Base', { masses: [{ mass: 10 }] }),
      'upper.nb.json': axisOf('Lift', { mounting: 'vertical', masses: [{ mass: 4, z: 50 }], tool: { z: 80 } }),
      'printer.csv': 'Part,Qty\nLM8LUU,3\n',
      'linked.nb.json': '{ "version": 1, "part": "LM8UU", "bom": "printer.csv" }',
      ...Object.fromEntries(STARTING_POINTS.map(({ id }) => [`${id}.nb.json`, ''])),
      'open.csv': 'Part,Load (N),Stroke (mm),fw,Life (h)\nTK25,668,200,1,10000\nTK20,1300,500,,20000\n',
    },
  );
  const { inPage, field, button, holds, retype, unfold } = calculatorOf(screen);
  const hasClearLabels = async () => assert.deepEqual(await inPage('body').evaluate(COLLISIONS), []);
  const editorText = () => screen.page.locator('.editor-instance .view-lines').first();

  describe('that is not checked', () => {
    it('says so in the hint, the hover and Problems, light and dark', async () => {
      const { workbench, page } = screen;
      await workbench.open('open.csv');
      await shows(editorText(), /Not checked · life 9,060 km/);
      await workbench.command('View: Toggle Problems');
      // The list draws only the rows in view, and the failing designs come first.
      await page.locator('.part.panel .viewpane-filter input').fill('open.csv');
      await shows(page.locator('.markers-panel'), /Not checked: life\. Give cpm/);
      for (const theme of ['dark', 'light']) {
        await workbench.setTheme(theme);
        await shows(await workbench.hover('TK25'), /^\s*Not checked[^]*Give [^\n]*…/);
        await shoot(screen, `not-checked-${theme}`);
        await page.keyboard.press('Escape');
      }
      await workbench.command('View: Toggle Panel Visibility');
    });

    it('gets its verdict from one answer, asked from the hover', async () => {
      const { workbench } = screen;
      await (await workbench.hover('TK25')).getByText(/^Give .*…$/).click();
      await workbench.prompt.getByText('TK25 (1/1)').waitFor();
      await workbench.answer('35');
      await shows(editorText(), /TK25[^\n]*nb: cpm=35/);
      await shows(await workbench.hover('TK25'), /^\s*Pass · life 10,785 h/);
      await screen.page.keyboard.press('Escape');
    });

    it('leads to the missing field in the calculator', async () => {
      const { workbench, page } = screen;
      await (await workbench.hover('TK20')).getByText('Open calculator').click();
      await shows(inPage('.verdict'), /Not checked/);
      await workbench.tab('Untitled-1').click();
      await workbench.command('View: Toggle Maximize Editor Group');
      await unfold('unchecked');
      await checkThemes(screen, 'not-checked-calculator', ['dark', 'light']);
      await inPage('.answer').getByRole('button', { name: 'Give round trips a minute' }).click();
      await page.keyboard.type('1');
      // (2090 / 1.5 / 1300)³ × 50 km at 0.06 km an hour
      await shows(inPage('.outputs'), /^Fail\s+Tightest limit\s+Life 1,030 h/);
    });

    it('takes a fix with one click, and gives it back with one undo', async () => {
      await button('shafts of 40 mm (TK40)').click();
      await shows(inPage('.outputs'), /^Pass[^]*It could carry/);
      await screen.page.keyboard.press('Control+z');
      await holds('part', /^TK20$/);
      await screen.workbench.closeAll();
    });
  });

  describe('of an axis', () => {
    it('opens on its picture, with what would fix it', async () => {
      await screen.workbench.open('sagging.nb.json');
      await shows(inPage('.outputs'), /^Fail[^]*bends by [^]*Any one of these would fix it\s+\w/);
      assert.equal(await inPage('.axis svg').count(), 2);
      await field('carriage.bushSpacing').waitFor();
      await checkThemes(screen, 'axis', ['dark', 'light']);
    });

    it('takes a fix as one edit of the file', async () => {
      await button('shafts on rails (TK12-OP)').click();
      await shows(inPage('.verdict'), /Pass/);
      await screen.page.locator('.tab.dirty').waitFor();
      await screen.page.keyboard.press('Control+z');
      await shows(inPage('.answer'), /bends by /);
      await screen.page.locator('.tab.dirty').waitFor({ state: 'detached' });
    });

    it('follows a dragged mass, which one undo puts back', async () => {
      const { page } = screen;
      await unfold('select');
      const best = () => inPage('.candidates[aria-busy=false] tbody').innerText();
      const before = await best();
      await field('top carriage.masses.0.x').scrollIntoViewIfNeeded();
      const { x, y, width, height } = await field('top carriage.masses.0.x').boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + 30, y + height / 2 - 40, { steps: 8 });
      await holds('carriage.masses.0.y', /^[5-9]\d$/);
      await shows(inPage('.answer'), /life of [\d,]+ h is below/);
      assert.notEqual(await best(), before, 'the selection catches up while the pointer rests');
      await shoot(screen, 'axis-dragging');
      assert.equal(await page.locator('.tab.dirty').count(), 0);
      await page.mouse.up();
      await page.locator('.tab.dirty').waitFor();
      await page.keyboard.press('Control+z');
      await holds('carriage.masses.0.y', /^$/);
      await page.locator('.tab.dirty').waitFor({ state: 'detached' });
      await field('show select').click();
    });

    it('moves a spacing by keyboard, with the answer in view at 360 px', () =>
      narrowTo360(screen, 700, async () => {
        await field('side carriage.bushSpacing').focus();
        await screen.page.keyboard.press('ArrowRight');
        await screen.page.keyboard.press('Shift+ArrowRight');
        await holds('carriage.bushSpacing', /^190$/);
        await field('span.length').scrollIntoViewIfNeeded();
        assert.equal(await inPage('.lead').evaluate((lead) => Math.round(lead.getBoundingClientRect().top)), 0);
        await shoot(screen, 'axis-narrow');
      }));

    it('offers examples to a blank file', async () => {
      const { workbench } = screen;
      await workbench.saveAll();
      await workbench.open('blank.nb.json');
      await button('A vertical lift').click();
      await shows(inPage('.outputs'), /^Pass[^]*It could carry/);
      await shoot(screen, 'axis-lift');
      await savedWith(screen, 'blank.nb.json', /"mounting": "vertical"/);
    });
  });

  describe('on shafts that bend', () => {
    before(() => screen.page.setViewportSize({ width: 1280, height: 1500 }));
    after(() => screen.page.setViewportSize({ width: 1280, height: 800 }));

    it('shows the example’s frequency and play, and its chart along the stroke', async () => {
      await screen.workbench.closeAll();
      await screen.workbench.open('x-axis.nb.json');
      await shows(inPage('#figures'), /Play at the tool point\s+[\d.]+ mm\s+Natural frequency\s+[\d.]+ Hz/);
      await shows(inPage('#stroke'), /Load on each bush[^]*Tool point movement/);
      await checkThemes(screen, 'x-axis', ['dark', 'light']);
    });

    it('says what the bending does to the middle one of three bushes', async () => {
      await screen.workbench.open('three.nb.json');
      // The makers’ formula gives each of the six a sixth of 441 N.
      await shows(inPage('.outputs'), /^Fail[^]*The shafts bend[^]*376 N from the 73.5 N[^]*Natural frequency/);
      await hasClearLabels();
      await checkThemes(screen, 'three-on-each', ['dark', 'light']);
    });
  });

  describe('with 16 bushes, and four things at one point', () => {
    it('has no label that touches another or crosses a line', async () => {
      await screen.workbench.open('crowded.nb.json');
      await shows(inPage('.stage').first(), /^(?=[^]*40 kg)(?=[^]*5 kg)(?=[^]*16)(?=[^]*peak)/);
      await hasClearLabels();
      await checkThemes(screen, 'crowded', ['dark', 'light']);
    });

    it('lets each of them be dragged', async () => {
      const { mouse, keyboard } = screen.page;
      for (const item of ['masses.0', 'masses.1', 'forces.0', 'tool']) {
        const { x, y, width, height } = await field(`top carriage.${item}.x`).boundingBox();
        await mouse.move(x + width / 2, y + height / 2);
        await mouse.down();
        await mouse.move(x + width / 2 + 20, y + height / 2, { steps: 2 });
        await mouse.up();
        await holds(`carriage.${item}.x`, /^[1-9]\d$/);
        await keyboard.press('Control+z');
        await holds(`carriage.${item}.x`, /^$/);
      }
    });

    it('removes a mass with Delete', async () => {
      await field('top carriage.masses.0.x').press('Delete');
      await holds('carriage.masses.0.mass', /^5$/);
      await savedWith(screen, 'crowded.nb.json', /"masses":\[\{"mass":5\}\]/);
    });
  });

  describe('that carries another', () => {
    it('picks the design, and then one of the ways that it can lie', async () => {
      await screen.workbench.open('lower.nb.json');
      await holds('name', /Base/);
      await button('Carry another axis').click();
      await field('carriage.carries.design').selectOption({ label: 'Lift (upper.nb.json)' });
      // An axis that is vertical can only point up, and may face any of four ways.
      await inPage('.seatings [aria-pressed=true]').waitFor();
      assert.equal(await inPage('.seatings button').filter({ hasText: 'along +z' }).count(), 4);
      await button('along +z, facing −y').click();
      await retype('carriage.carries.z', '150');
      await savedWith(
        screen,
        'lower.nb.json',
        /"design": "upper.nb.json", "along": "\+z", "facing": "-y", "z": "150 mm"/,
      );
    });

    it('draws it at both ends of its stroke, and shows the share of each axis', async () => {
      await shows(inPage('.seatings [aria-pressed=true]'), /facing −y/);
      await shows(inPage('.shares'), /Base · SM20GUU[^]*%[^]*Lift · SM20GUU[^]*%[^]*moves the tool point most/);
      await shows(inPage('.stage').last(), /Lift/);
      assert.equal(await inPage('.stage').last().locator(`rect[stroke="${VIOLET}"]`).count(), 2);
      await hasClearLabels();
      await screen.page.setViewportSize({ width: 1280, height: 1500 });
      await checkThemes(screen, 'carried', ['dark', 'light']);
      await narrowTo360(screen, 2400, () => shoot(screen, 'carried-narrow'));
    });

    it('follows an edit to the carried design', async () => {
      const { workbench } = screen;
      await workbench.open('upper.nb.json');
      await holds('name', /Lift/);
      await field('name').fill('Hoist');
      await screen.page.locator('.tab.dirty').waitFor();
      await workbench.open('lower.nb.json');
      await shows(inPage('.shares'), /Hoist/);
    });

    it('chooses its BOM, which must then list its part', async () => {
      await unfold('bom');
      await field('bom').selectOption('printer.csv');
      await shows(inPage('.bom'), /printer.csv/);
      await savedWith(screen, 'lower.nb.json', /"bom": "printer.csv"/);
    });

    it('sets a bush, a rail and a spline side by side', async () => {
      await unfold('compare');
      await button('Compare a bush, a rail and a spline').click();
      await shows(
        inPage('#compare table'),
        /Kind[^\n]*bush[^\n]*rail[^\n]*spline[^]*Life[^]*Tool point movement[^]*Natural frequency[^]*Mass[^]*Width/,
      );
      await checkThemes(screen, 'kinds', ['dark', 'light']);
    });
  });

  describe('from a starting point', () => {
    const start = (title) => inPage('.machines').getByRole('button', { name: title }).click();
    const madeUp = () => inPage('.made-up input').evaluateAll((inputs) => inputs.map(({ name }) => name).sort());
    const marksOf = (id) => STARTING_POINTS.find((point) => point.id === id).placeholders.toSorted();

    it('warns that its BOM lists another part, and takes that one', async () => {
      await screen.workbench.closeAll();
      await screen.workbench.open('linked.nb.json');
      await shows(inPage('.bom'), /LM8LUU/);
      await button('Change to LM8LUU').click();
      await inPage('.bom').waitFor({ state: 'detached' });
    });

    it('marks the made-up values of the machine that was picked last', async () => {
      await start('A table on four bushes');
      assert.deepEqual(await madeUp(), marksOf('table'));
      await unfold('machines');
      await start('A three-bush printer axis');
      assert.deepEqual(await madeUp(), marksOf('printer'));
    });

    it('types over a made-up value, which then loses its mark, and keeps its part and its BOM', async () => {
      const { keyboard } = screen.page;
      await keyboard.type('150');
      await holds('duty.stroke', /^150$/);
      await inPage('.to-replace').getByRole('button', { name: 'Mass 1' }).click();
      await keyboard.type('0.8');
      assert.equal((await madeUp()).length, marksOf('printer').length - 2);
      // Enter goes on to the next, and a second Enter keeps that as it is.
      await keyboard.press('Enter');
      await keyboard.press('Enter');
      assert.equal((await madeUp()).length, marksOf('printer').length - 3);
      await shows(inPage('.verdict'), /Not checked/);
      await button('Keep the rest as they are').click();
      await inPage('.to-replace').waitFor({ state: 'detached' });
      await savedWith(
        screen,
        'linked.nb.json',
        /^(?![^]*placeholders)[^]*"part": "LM8LUU",\s*"bom": "printer.csv"[^]*"0\.8 kg"/,
      );
    });

    it('has bushes that are added, moved and removed', async () => {
      const { keyboard } = screen.page;
      await button('Add a bush').click();
      await holds('carriage.bushes.3.x', /^-90$/);
      // Along its shaft a bush moves alone, and across it the other comes too.
      await field('top carriage.bushes.3.x').focus();
      await keyboard.press('ArrowLeft');
      await keyboard.press('ArrowDown');
      await holds('carriage.bushes.2.y', /^-45$/);
      await holds('carriage.bushes.2.x', /^0$/);
      await holds('carriage.bushes.3.x', /^-95$/);
      await shoot(screen, 'bush-added');
      await keyboard.press('Delete');
      await field('carriage.bushes.3.x').waitFor({ state: 'detached' });
      await screen.workbench.saveAll();
    });

    for (const { id, title } of STARTING_POINTS)
      it(`shows “${title()}” with clear labels`, async () => {
        await screen.workbench.open(`${id}.nb.json`);
        await start(title());
        assert.deepEqual(await madeUp(), marksOf(id));
        await hasClearLabels();
        await inPage('.toolbar').scrollIntoViewIfNeeded();
        await shoot(screen, `start-${id}`);
      });

    it('asks for the torque on a spline’s nut', async () => {
      await screen.workbench.open('arm.nb.json');
      await holds('part', /^SSP/);
      await checkThemes(screen, 'spline', ['dark', 'light']);
      await field('load-source').selectOption('given');
      await field('duty.load').fill('100');
      const life = await inPage('.life').innerText();
      await field('duty.torque').fill('20');
      assert.notEqual(await inPage('.life').innerText(), life);
    });

    it('says nothing of shafts, bushes, hardness, fits or sag for a rail', async () => {
      await screen.workbench.open('rails.nb.json');
      await holds('part', /^HG/);
      await checkThemes(screen, 'rails', ['dark', 'light']);
      await narrowTo360(screen, 1500, () => shoot(screen, 'rails-narrow'));
      const folds = [
        'motion',
        'loads',
        'bearings',
        'guides',
        'bush-loads',
        'assumptions',
        'working',
        'charts',
        'about',
      ];
      for (const id of folds) await unfold(id);
      // The source of an estimate keeps its own name.
      const text = (await inPage('main').innerText()).replaceAll('SFERAX ball bushes', '');
      assert.equal(text.match(/.*\b(?:shafts?|bush(?:es)?|hardness|fits?|sags?)\b.*/gi)?.join('\n'), undefined);
      assert.match(text, /Blocks\s[^]*Rail spacing[^]*Rails\s/);
    });
  });
});
