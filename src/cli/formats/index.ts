import type { OutputFormat } from './format';

/** Each is loaded only when it is asked for. */
export const FORMATS = {
  text: async () => (await import('./text')).text(),
  json: async () => (await import('./json')).json(),
  sarif: async () => (await import('./sarif')).sarif(),
  github: async () => (await import('./github')).github(),
} satisfies Record<string, () => Promise<OutputFormat>>;
export type FormatName = keyof typeof FORMATS;
