import { github } from './github';
import { json } from './json';
import { sarif } from './sarif';
import { text } from './text';

export const FORMATS = { text, json, sarif, github };
export type FormatName = keyof typeof FORMATS;
