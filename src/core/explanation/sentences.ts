import type { Part } from '../catalog/catalog';
import type { Figure } from '../catalog/estimates';
import { t } from '../l10n';

/** An assumption that moves the result. `field` is the duty key, or the dotted path in a design, that would replace it. */
export interface MainAssumption {
  text: string;
  field: string;
}

/** Assumptions, with a falsy value in the place of each that does not apply. */
export type Sentences = (MainAssumption | string | false | 0 | undefined)[];

export const main = (field: string, text: string): MainAssumption => ({ text, field });

/** An assumption that moves only some results. For the others it is listed with the rest. */
export const mainIf = (moves: boolean, field: string, text: string): MainAssumption | string =>
  moves ? main(field, text) : text;

export const textsOf = (sentences: Sentences): string[] =>
  sentences.flatMap((each) => (typeof each === 'object' ? each.text : each || []));

export function whose({ estimate }: Pick<Figure, 'estimate'>, { maker }: Part): string {
  return estimate ? t('an estimate, from {0}', t(estimate)) : t('{0}’s figure', maker);
}
