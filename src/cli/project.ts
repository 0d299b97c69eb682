import path from 'node:path';
import { useUnits } from '../core/format';
import {
  bundledSeries,
  mistypedSettings,
  readSettings,
  readSettingsText,
  withOwnCatalogs,
  type Environment,
  type Reading,
  type Settings,
} from '../documents';
import { reasonOf } from '../core/validation';
import { load } from './disk';
import { complain } from './output';
import { findUp, shown } from './paths';

const SETTINGS_FILE = path.join('.vscode', 'settings.json');

/** A folder as the editor would open it: its settings and its own catalogues. */
export interface Project extends Settings, Environment {
  root?: string;
  /** The setting `files.encoding`. */
  encoding?: string;
  catalogReadings: Reading[];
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
  const { values, encoding } = root ? await readSettingsFile(settingsFile) : NO_SETTINGS;
  const { settings, problems } = readSettings((key) => values[key]);
  for (const problem of [...mistypedSettings(Object.keys(values)), ...problems])
    complain(`${shown(settingsFile)}: ${problem}`);

  // The settings may have been written on Windows.
  const fileOf = (name: string): string => path.resolve(root ?? '.', name.replaceAll('\\', '/'));
  const files: { name: string; text: string }[] = [];
  for (const name of settings.catalogs) {
    const { text, refusal } = await load(fileOf(name), encoding);
    if (text === undefined) complain(`nb.catalogs: ${name}: ${refusal}`);
    else files.push({ name, text });
  }
  const { catalog, readings } = withOwnCatalogs(bundledSeries(), files);
  const catalogReadings = readings.map((reading) => ({
    ...reading,
    name: shown(fileOf(reading.name)),
  }));
  return { ...settings, root, encoding, catalog, catalogReadings };
}

interface SettingsFile {
  values: Record<string, unknown>;
  encoding?: string;
}

const NO_SETTINGS: SettingsFile = { values: {} };

async function readSettingsFile(file: string): Promise<SettingsFile> {
  try {
    const { text, refusal } = await load(file);
    if (text === undefined) throw new Error(refusal);
    const { values, encoding, fault } = readSettingsText(text);
    if (fault) complain(`${shown(file)}: ${fault}`);
    return { values, encoding: typeof encoding === 'string' ? encoding : undefined };
  } catch (error) {
    complain(`${shown(file)}: ${reasonOf(error)}`);
    return NO_SETTINGS;
  }
}
