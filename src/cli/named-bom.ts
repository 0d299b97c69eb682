import path from 'node:path';
import { t } from '../core/l10n';
import { bomNamedBy, listingOf, unreadBom, withBomChecked, type BomListing } from '../documents/join/named-bom';
import { readLoaded } from '../documents/read';
import type { Reading } from '../documents/reading';
import { kindOf, load } from './disk';
import type { Project } from './project';

/** Several designs name one BOM, which is read once. */
const listings = new Map<string, BomListing>();

/** A design's reading, checked against the BOM that it names, whether or not that is among the files of the call. */
export async function withNamedBom(reading: Reading, project: Project): Promise<Reading> {
  const named = bomNamedBy(reading);
  if (!named) return reading;
  // The design may have been written on Windows.
  const file = path.resolve(path.dirname(reading.name), named.replaceAll('\\', '/'));
  const listing = listings.get(file) ?? (await readListing(file, project));
  listings.set(file, listing);
  return withBomChecked(reading, listing, project);
}

async function readListing(file: string, project: Project): Promise<BomListing> {
  if (kindOf(file) !== 'file') return unreadBom(t('There is no such file.'));
  return listingOf(readLoaded(file, await load(file), project), project.catalog);
}
