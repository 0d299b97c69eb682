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
