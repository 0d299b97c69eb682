import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { explain } from '../../src/core/assess';
import { knownKeys, readDesign } from '../../src/core/design/schema';
import { Catalog } from '../../src/core/catalog/catalog';
import { readSeries } from '../../src/core/catalog/schema';
import { evaluate } from '../../src/core/rating/evaluate';
import { scenarioOf } from '../../src/core/design/scenario';
import { STARTING_POINTS, startingDesign } from '../../src/core/design/starting-points';
import { designIn } from '../../src/documents/design-file';
import { carriageViews } from '../../src/views/pictures/carriage';
import { VIEW } from '../../src/views/pictures/projection';
import { sceneOf } from '../../src/views/pictures/scene';
import { startingPicture } from '../../src/views/pictures/starting-points';
import { element, picture, withInk } from '../../src/views/pictures/svg';
import { headline } from '../../src/views/verdict';
import { part } from '../support/core';

const textOf = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const jsonIn = (text) => [...text.matchAll(/```json\n([^`]*)```/g)].map(([, json]) => json);

/** The sketch, beside the two views that tell most: the last two, or for a flat layout the only two. */
function pictureOf(point, evaluation, assessment) {
  const views = carriageViews(sceneOf(evaluation.scenario.cycle.carriage, evaluation, assessment)).slice(-2);
  const shapes = [
    element('g', { transform: 'translate(0 50) scale(2)' }, startingPicture(point).svg),
    ...views.map(({ svg }, index) => element('g', { transform: `translate(${240 + index * VIEW.width})` }, svg)),
  ];
  return `${withInk(picture(point.title(), 240 + 2 * VIEW.width, VIEW.height, shapes).svg, '#1f2328', '#ffffff')}\n`;
}

describe('the page of machines', () => {
  const sections = textOf('docs/machines.md').split(/^## /m);

  for (const point of STARTING_POINTS)
    it(`has “${point.title()}” as the calculator makes it, with its verdict and its picture`, () => {
      const section = sections.find((each) => each.startsWith(`${point.title()}\n`));
      const { design } = designIn(jsonIn(section)[0]);
      const { placeholders, ...made } = startingDesign(point, part(point.partNumber));
      assert.deepEqual({ ...design, placeholders }, { version: 1, ...made, placeholders });

      const evaluation = evaluate(part(design.part), scenarioOf(design));
      const assessment = explain(evaluation, {});
      assert.equal(assessment.standing, 'pass');
      assert.ok(section.includes(`**${headline(assessment)}.**`), headline(assessment));

      const file = `docs/machine-${point.id}.svg`;
      const drawn = pictureOf(point, evaluation, assessment);
      if (process.env.REDRAW) writeFileSync(file, drawn);
      assert.ok(textOf(file) === drawn, `${file} is stale. Run this test with REDRAW=1.`);
    });
});

describe('the page of design files', () => {
  const page = textOf('docs/design-files.md');
  const [counted, listed, , options] = jsonIn(page).map((json) => JSON.parse(json));

  it('names every key of a design', () => {
    for (const key of Object.values(knownKeys()).flat()) assert.ok(page.includes(`\`${key}\``), key);
  });

  it('has layouts that are read', () => {
    const countOf = (data) => scenarioOf(readDesign(data).value).cycle.carriage.layout.bushes.length;
    assert.deepEqual([counted, listed].map(countOf), [4, 3]);
  });

  it('has options that make the numbers it names', () => {
    const { value } = readSeries({ ...parse(textOf('docs/example.nb-catalog.json')), ...options });
    const sealed = ['DEMO12', 'DEMO12G', 'DEMO12UU', 'DEMO12GUU'].map(
      (number) => new Catalog([value]).find(number).sealed,
    );
    assert.deepEqual(sealed, [false, false, true, true]);
  });
});
