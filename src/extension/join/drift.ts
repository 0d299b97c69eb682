import type * as vscode from 'vscode';
import type { Reading } from '../../documents/reading';
import type { Diagnostics } from '../language/diagnostics';
import type { Designs } from './designs';

/** Puts a design in Problems when its BOM no longer lists its part, though the design is not open. */
export function registerDrift(designs: Designs, diagnostics: Diagnostics): vscode.Disposable[] {
  const drifted = new Map<string, Reading>();
  return [
    designs.onDidRead(({ uri, reading }) => {
      const wasDrifted = drifted.delete(uri.toString());
      const isDrifted = reading.findings.some(({ code }) => code === 'not-in-bom');
      if (isDrifted) drifted.set(uri.toString(), reading);
      if ((isDrifted || wasDrifted) && !diagnostics.isOpen(uri)) diagnostics.show(uri, reading);
    }),
    diagnostics.onDidClose((uri) => {
      if (drifted.has(uri.toString())) diagnostics.show(uri, drifted.get(uri.toString()));
    }),
  ];
}
