/** Every file in `catalog/`, validated and inlined by the build. */
declare module 'bundled-series' {
  const series: readonly import('./core/catalog/schema').Series[];
  export default series;
}

/** The build inlines these as text. */
declare module '*.csv' {
  const text: string;
  export default text;
}
