import { useUnits, type UnitSystem } from '../core/format';
import { useTranslations, type Translations } from '../core/l10n';
import { reviewReport } from '../review/report';
import { reportOf } from '../views/report';

export interface Reporters {
  reportOf: typeof reportOf;
  reviewReport: typeof reviewReport;
}

/** The reports and their pictures are loaded on demand, and have their own copy of the language and the units. */
export function reportersIn(translations: Translations | undefined, units: UnitSystem): Reporters {
  useTranslations(translations);
  useUnits(units);
  return { reportOf, reviewReport };
}
