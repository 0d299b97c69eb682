import { vscode } from '../vscode';
import type { Diagnostics } from '../language/diagnostics';
import type { Designs } from './designs';

/** Puts a design in Problems when its BOM no longer lists its part, though the design is not open. */
export function registerDrift(designs: Designs, diagnostics: Diagnostics): vscode.Disposable[] {
  /** The designs that have drifted at some time. Their findings are kept up to date from then on. */
  const followed = new Set<string>();

  function show(file: string): void {
    const uri = vscode.Uri.parse(file);
    if (followed.has(file) && !diagnostics.isOpen(uri)) diagnostics.show(uri, designs.files.get(file)?.reading);
  }

  return [
    designs.onDidChange(() => {
      for (const [file, { reading }] of designs.files)
        if (reading.findings.some(({ code }) => code === 'not-in-bom')) followed.add(file);
      followed.forEach(show);
    }),
    diagnostics.onDidClose((uri) => show(uri.toString())),
  ];
}
