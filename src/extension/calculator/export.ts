import type * as vscode from 'vscode';
import { carriedOf, type CarriedFile } from '../../core/design/carried';
import type { Design } from '../../core/design/schema';
import { lookUp } from '../../core/catalog/part-number';
import type { Finding } from '../../core/rating/rules/rule';
import { reportOf } from '../../views/report';
import type { Options } from '../workspace/configuration';
import { baseName, inWorkspace } from '../workspace/files';
import { saveReport } from '../save-report';

export async function exportReport(
  {
    design,
    compared,
    ofBom,
    carried,
  }: { design: Design; compared: string[]; ofBom?: Finding[]; carried: CarriedFile[] },
  options: Options,
  file?: vscode.Uri,
): Promise<void> {
  const { catalog } = options;
  const { part, error } = lookUp(design.part ?? '', catalog);
  if (!part) throw new Error(error);
  const beside = file?.with({ path: `${file.path.replace(/(?:\.nb)?\.json$/i, '')}.html` });
  const input = {
    part,
    design,
    context: { ...options, carried: carriedOf(carried, catalog) },
    ofBom,
    fileName: file && baseName(file),
    compared: compared.flatMap((each) => catalog.find(each) ?? []),
  };
  await saveReport(beside ?? inWorkspace(`${part.partNumber}.html`), (format) => reportOf(input, format));
}
