const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Superscript text in the characters that show it so, which keeps 10⁵ from becoming 105. */
export function raised(text: string): string {
  return text.replace(/[-−\d]/g, (char) => RAISED_DIGITS[Number(char)] ?? '⁻');
}
