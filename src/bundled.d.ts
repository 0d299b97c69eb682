/** Every series in `catalog/`, validated, as JSON. The build puts it in. */
declare const BUNDLED_SERIES_JSON: string;

/** The build inlines these as text. */
declare module '*.csv' {
  const text: string;
  export default text;
}
