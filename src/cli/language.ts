/** Windows and the apps of macOS set no `LANG`. Every `Intl` service knows the system's locale, and this one loads the least data. */
const systemLocale = (): string => new Intl.PluralRules().resolvedOptions().locale;

/** The user's language, such as `ja`. */
export function languageOf({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv, fallback = systemLocale): string {
  return (LC_ALL || LC_MESSAGES || LANG || fallback()).toLowerCase().replace(/[^a-z].*/, '');
}
