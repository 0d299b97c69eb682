import { t } from '../../core/l10n';
import { OverLimit } from '../limits';

/** An open element of a page, as a selector sees it. */
export interface Element {
  name: string;
  id: string;
  classes: string[];
}

interface Rule {
  /** The steps of its selector, such as `tr.obsolete`, `>` and `.number`. */
  steps: string[];
  style: string;
}

const CHANGES_TEXT = /line-through|display: ?none|vertical-align: ?super/;
const STEP = /^(?:>|[\w*-]*(?:[.#][\w-]+)*)$/;
/** Every rule is tried on every element and its ancestors, so the time grows with each of these. */
const MAX_RULES = 200;
const MAX_STEPS = 4;
const MAX_ANCESTORS = 20;

/**
 * The rules of a page's style sheets that strike out, hide or raise text. Selectors may have names, classes, ids, descendants
 * and children. A rule with any other selector, or inside `@media`, is not applied.
 */
export class PageStyles {
  private readonly rules: Rule[];

  constructor(html: string) {
    const sheets = html.match(/(?<=<style[^<>]{0,200}>)[^<]*(?:<!--[^<]*)?/gi)?.join('') ?? '';
    const plain = sheets.replace(/\/\*[^*]*\*\/|<!--|-->/g, '').replace(/@[^{};]*\{(?:[^{}]|\{[^{}]*\})*\}/g, '');
    this.rules = plain
      .split('}')
      .map((rule) => rule.split('{'))
      .filter(([, style = '']) => CHANGES_TEXT.test(style))
      .flatMap(([selectors = '', style = '']) =>
        selectors.split(',').map((selector) => ({ steps: selector.match(/>|[^\s>]+/g) ?? [], style })),
      )
      .filter(({ steps }) => steps.length > 0 && steps.length <= MAX_STEPS && steps.every((step) => STEP.test(step)));
    if (this.rules.length > MAX_RULES)
      throw new OverLimit(
        t('Not checked: it is over the limit of {0} style rules that hide or raise text.', MAX_RULES),
      );
  }

  /** The styles of the last of these elements, each of which is inside the one before. */
  of(open: readonly Element[]): string {
    if (this.rules.length === 0) return '';
    const near = open.slice(-MAX_ANCESTORS);
    return this.rules.flatMap(({ steps, style }) => (selects(steps, near) ? style : [])).join(';');
  }
}

function selects(steps: readonly string[], open: readonly Element[]): boolean {
  const [step, element] = [steps.at(-1), open.at(-1)];
  if (!step || !element || !matches(step, element)) return false;
  const [outer, ancestors] = [steps.slice(0, -1), open.slice(0, -1)];
  if (outer.length === 0) return true;
  if (outer.at(-1) === '>') return selects(outer.slice(0, -1), ancestors);
  return ancestors.some((_, at) => selects(outer, ancestors.slice(0, at + 1)));
}

function matches(step: string, { name, id, classes }: Element): boolean {
  return step.split(/(?=[.#])/).every((piece) => {
    if (piece.startsWith('.')) return classes.includes(piece.slice(1));
    return piece.startsWith('#') ? id === piece.slice(1) : piece === '*' || piece.toLowerCase() === name;
  });
}
