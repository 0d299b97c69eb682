import { vscode } from '../vscode';
import { isFailure } from '../../core/rating/rules';
import { reasonOf } from '../../core/validation';
import type { Reading } from '../../documents';
import type { Diagnostics } from '../language/diagnostics';
import { warn } from '../messages';
import type { Configuration } from '../workspace/configuration';
import { fileOf, textUriOf } from '../workspace/files';
import type { Readings } from '../workspace/readings';

const warningsIn = ({ findings }: Reading): number => findings.filter(isFailure).length;

/** Puts in Problems each design that fails, and each BOM that its designs fall short of, though they are not open. */
export function registerDesignProblems(
  readings: Readings,
  diagnostics: Diagnostics,
  configuration: Configuration,
): vscode.Disposable[] {
  const { join } = readings;
  let updates = Promise.resolve();

  /** A file that is in Problems already is kept up to date there, whatever it has now. */
  function show(file: vscode.Uri, reading: Reading, fails: boolean): void {
    const uri = textUriOf(file);
    if (!diagnostics.isOpen(uri) && (fails || diagnostics.listed.some((each) => each.toString() === uri.toString())))
      diagnostics.show(uri, reading);
  }

  async function update(affects: (file: vscode.Uri) => boolean): Promise<void> {
    const done = new Set<string>();
    for (const file of await join.designFiles()) {
      const { reading: own } = await join.sources.read(file);
      const reading = join.designs.all.find((design) => design.file === file.toString())?.reading ?? own;
      if (affects(file)) show(file, reading, warningsIn(reading) > 0 || reading.refusal !== undefined);
      done.add(file.toString());
    }
    for (const { bom } of join.designs.all) {
      if (!bom || bom.reading.refusal || done.has(bom.file)) continue;
      const file = vscode.Uri.parse(bom.file);
      const reading = join.designs.joinedTo(bom, await configuration.optionsFor(file));
      if (affects(file)) show(file, reading, warningsIn(reading) > warningsIn(bom.reading));
      done.add(bom.file);
    }
    for (const uri of diagnostics.listed) {
      const file = fileOf(uri);
      if (done.has(file.toString()) || !affects(file) || diagnostics.isOpen(uri)) continue;
      const reading = await readings.ofFile(file);
      diagnostics.show(uri, reading.refusal ? undefined : reading);
    }
  }

  function queue(affects: (file: vscode.Uri) => boolean): void {
    updates = updates.then(() => update(affects)).catch((error: unknown) => warn(reasonOf(error)));
  }

  return [
    join.onDidChange(queue),
    diagnostics.onDidClose((uri) => {
      if (join.designs.all.length > 0) queue((file) => file.toString() === fileOf(uri).toString());
    }),
  ];
}
