import { until } from './screen';

/** The ways to work the calculator that is in front. */
export function calculatorOf(screen) {
  const inPage = (selector) => screen.workbench.webview.locator(selector);
  const field = (name) => inPage(`[name="${name}"]`).first();
  const unitOf = (name) => inPage(`.box:has([name="${name}"]) select`);
  return {
    inPage,
    field,
    unitOf,
    button: (name) => screen.workbench.webview.getByRole('button', { name }).first(),
    /** Waits until a field shows this text. */
    holds: (name, pattern) => until(() => field(name).inputValue(), pattern),
    /** Waits until a field and its list show this number and unit. */
    reads: (name, pattern) =>
      until(async () => `${await field(name).inputValue()} ${await unitOf(name).inputValue()}`, pattern),
    /** Types over a field, one key at a time. */
    async retype(name, text) {
      await field(name).selectText();
      await field(name).pressSequentially(text);
    },
    async pickPart(name, partNumber) {
      await field(name).fill(partNumber);
      await field(name).press('Enter');
    },
    /** Unfolds a section, a panel under the part, or the further fields of a group. */
    async unfold(id) {
      const closed = `#${id}:not([open]) > summary, [name="show ${id}"][aria-expanded=false], #${id} .more[aria-expanded=false]`;
      await inPage(`#${id}, [name="show ${id}"]`).first().waitFor();
      if ((await inPage(closed).count()) > 0) await inPage(closed).press('Enter');
    },
  };
}

/** What a label in a picture touches: another label, a line, a shape's edge, a ring, or the frame. It runs in the page. */
export const COLLISIONS = `[...document.querySelectorAll('.stage')].flatMap((stage) => {
  const svg = stage.querySelector('svg');
  const texts = [...svg.querySelectorAll('text:not(.on-ring)')].map((text) => {
    // The box of a text is as high as a line, and its letters are lower.
    const { x, y, width, height } = text.getBBox();
    return { name: text.textContent, left: x, right: x + width, top: y + 2, bottom: y + height - 2 };
  });
  const holds = (box, { x, y }) => x > box.left && x < box.right && y > box.top && y < box.bottom;
  const points = [...svg.querySelectorAll('line, rect, circle, path, polygon')].flatMap((shape) =>
    Array.from({ length: shape.getTotalLength() }, (_, at) => shape.getPointAtLength(at)));
  for (const ring of stage.querySelectorAll('.grip'))
    for (let turn = 0; turn < 6.3; turn += 0.1)
      points.push({
        x: parseFloat(ring.style.left) * 3.4 + 12 * Math.cos(turn),
        y: parseFloat(ring.style.top) * 2.7 + 12 * Math.sin(turn),
      });
  return texts.flatMap((a, index) => [
    ...texts.slice(0, index)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => a.name + ' touches ' + b.name),
    ...(points.some((point) => holds(a, point)) ? [a.name + ' crosses a line'] : []),
    ...(a.left < 0 || a.top < 0 || a.right > 340 || a.bottom > 270 ? [a.name + ' is cut off'] : []),
  ]);
})`;
