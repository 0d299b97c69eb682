import type { ParsingOptions, WorkBook } from '@e965/xlsx';

declare module '@e965/xlsx' {
  export function parse_zip(archive: unknown, options: ParsingOptions): WorkBook;
}
