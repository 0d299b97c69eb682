import { useUnits, type UnitSystem } from '../../core/format';
import { useTranslations, type Translations } from '../../core/l10n';
import { reportOf } from '../../views/report';

/** The report and its pictures are loaded on demand, and have their own copy of the language and the units. */
export function reporterIn(translations: Translations | undefined, units: UnitSystem): typeof reportOf {
  useTranslations(translations);
  useUnits(units);
  return reportOf;
}
