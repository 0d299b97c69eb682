import { existsSync } from 'node:fs';
import path from 'node:path';
import bundled from 'bundled-series';
import { useUnits } from '../core/format';
import { withOwnCatalogs } from '../documents/catalog-file';
import { reasonOf } from '../core/validation';
import { readJsonFile } from '../documents/json-file';
import type { Reading } from '../documents/reading';
import { readSettings, type Environment, type Settings } from '../documents/settings';
import { load } from './disk';
import { complain } from './output';

const SETTINGS_FILE = path.join('.vscode', 'settings.json');

/** A folder as the editor would open it: its settings and its own catalogues. */
export interface Project extends Settings, Environment {
  root?: string;
  catalogReadings: Reading[];
}

/** The nearest folder, from `start` upward, that holds `marker`. */
export function findUp(start: string, marker: string): string | undefined {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    if (existsSync(path.join(folder, marker))) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

const projects = new Map<string | undefined, Project>();

/** The project of a file or folder: the nearest settings above it, or else those of the working folder. */
export async function projectOf(target = '.'): Promise<Project> {
  const root = findUp(target, SETTINGS_FILE) ?? findUp('.', SETTINGS_FILE);
  const project = projects.get(root) ?? (await openProject(root));
  projects.set(root, project);
  useUnits(project.units);
  return project;
}

async function openProject(root: string | undefined): Promise<Project> {
  const settingsFile = path.join(root ?? '.', SETTINGS_FILE);
  const values = root ? await readSettingsFile(settingsFile) : {};
  const nested = values.nb as Record<string, unknown> | null | undefined;
  const { settings, problems } = readSettings((key) => values[`nb.${key}`] ?? nested?.[key]);
  for (const problem of problems) complain(`${shown(settingsFile)}: ${problem}`);

  const files: { name: string; text: string }[] = [];
  for (const name of settings.catalogs) {
    const { text, refusal } = await load(path.resolve(root ?? '.', name));
    if (text === undefined) complain(`nb.catalogs: ${name}: ${refusal}`);
    else files.push({ name, text });
  }
  const { catalog, readings } = withOwnCatalogs(bundled, files);
  const catalogReadings = readings.map((reading) => ({
    ...reading,
    name: shown(path.resolve(root ?? '.', reading.name)),
  }));
  return { ...settings, root, catalog, catalogReadings };
}

async function readSettingsFile(file: string): Promise<Record<string, unknown>> {
  try {
    const { text, refusal } = await load(file);
    if (text === undefined) throw new Error(refusal);
    const { data, syntaxError } = readJsonFile(text);
    // Like the editor, go on with as much as could be read.
    if (syntaxError && /"nb[."]/.test(text)) complain(`${shown(file)}: ${syntaxError.message}`);
    return { ...(data as object) };
  } catch (error) {
    complain(`${shown(file)}: ${reasonOf(error)}`);
    return {};
  }
}

/** A path as it is printed: from the working folder if it is inside it, with forward slashes. */
export function shown(file: string): string {
  const relative = path.relative('.', file);
  return (relative.startsWith('..') ? path.resolve(file) : relative).replaceAll(path.sep, '/');
}
