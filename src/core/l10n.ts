/** English text to its translation, as in `l10n/bundle.l10n.*.json`. */
export type Translations = Readonly<Record<string, string>>;

let translations: Translations = {};

/** Each entry point calls this once; every layer then speaks the same language. */
export function useTranslations(bundle: Translations | undefined): void {
  translations = bundle ?? {};
}

/** Each text split at its slots, which are then at the odd places. */
const templates = new Map<string, string[]>();

/** Translates English text and fills in `{0}`, `{1}`, … as `vscode.l10n.t` does. */
export function t(english: string, ...values: (string | number)[]): string {
  const text = Object.hasOwn(translations, english) ? (translations[english] ?? english) : english;
  if (values.length === 0) return text;
  let pieces = templates.get(text);
  if (!pieces) templates.set(text, (pieces = text.split(/\{(\d)\}/)));
  return pieces.map((piece, index) => (index % 2 ? (values[Number(piece)] ?? '') : piece)).join('');
}

/** "a, b or c" */
export function oneOf(items: readonly string[]): string {
  const last = items.at(-1) ?? '';
  return items.length < 2 ? last : t('{0} or {1}', items.slice(0, -1).join(', '), last);
}

/** "a, b and c" */
export function allOf(items: readonly string[]): string {
  const last = items.at(-1) ?? '';
  return items.length < 2 ? last : t('{0} and {1}', items.slice(0, -1).join(', '), last);
}

/** A label as it stands inside a sentence. */
export function inSentence(label: string): string {
  return label.charAt(0).toLowerCase() + label.slice(1);
}

/** Words as they stand at the start of a label or a sentence. */
export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
