import { Catalog, partIn, partsOf } from '../core/catalog/catalog';
import { keyOf, prefixesOf } from '../core/catalog/numbering';
import { readSeries, type Series } from '../core/catalog/schema';
import { t } from '../core/l10n';
import { badValues } from '../core/rating/rules';
import { place } from './check';
import { readJsonFile, spanOfField } from './json-file';
import { Refusal } from './limits';
import type { PlacedFinding, Reading } from './reading';
import { Lines } from './span';

/** Adds the user's catalogue files to the bundled series. A broken file gets findings, and is left out whole. */
export function withOwnCatalogs(
  bundled: readonly Series[],
  files: readonly { name: string; text: string }[],
): { catalog: Catalog; readings: Reading[] } {
  let catalog = new Catalog(bundled);
  const readings = files.map(({ name, text }): Reading => {
    const reading = { name, lines: new Lines(text), mentions: [], partCount: 0 };
    try {
      const rest = (own: Series): Series[] =>
        catalog.series.filter((other) => !(bundled.includes(other) && yieldsTo(other, own)));
      const { series, findings } = readCatalogFile(text, rest);
      if (series) catalog = new Catalog([...rest(series), { ...series, source: `${series.source} (${name})` }]);
      return { ...reading, findings };
    } catch (error) {
      if (error instanceof Refusal) return { ...reading, findings: [], refusal: error.message };
      throw error;
    }
  });
  return { catalog, readings };
}

/**
 * A user's series cannot replace a maker's own figures for its own numbers. Any other bundled series that shares a name,
 * a prefix or a number with the user's yields whole, so that no two sources mix.
 */
function yieldsTo(series: Series, own: Series): boolean {
  if (!series.commonNumber && !series.distributor) return false;
  return (
    series.series === own.series ||
    prefixesOf(series).some((prefix) => keyOf(prefix) === keyOf(own.prefix)) ||
    partsOf(own).some(({ partNumber }) => partIn(series, partNumber))
  );
}

function readCatalogFile(
  text: string,
  rest: (own: Series) => Series[],
): { series?: Series; findings: PlacedFinding[] } {
  const { data, root, syntaxError } = readJsonFile(text);
  if (syntaxError)
    return { findings: place(badValues([{ field: '', message: syntaxError.message }], {}), syntaxError) };
  const { value: series, problems } = readSeries(data);
  const known = new Catalog(series ? rest(series) : []);
  const clash = series && partsOf(series).find(({ partNumber }) => known.find(partNumber));
  if (series && clash) {
    const field = `sizes.${series.sizes.findIndex(({ size }) => size === clash.size)}.size`;
    problems.push({
      field,
      message: t(
        '{0} is already in a catalogue. Remove this size, or give the series another prefix.',
        clash.partNumber,
      ),
    });
  }
  const findings = badValues(problems, {}).flatMap((finding) =>
    place([finding], spanOfField(root, finding.field ?? '')),
  );
  return { series: findings.length > 0 ? undefined : series, findings };
}
