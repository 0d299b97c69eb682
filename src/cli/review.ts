import path from 'node:path';
import { t } from '../core/l10n';
import { isWorkbook } from '../documents/files/load';
import { DesignIndex } from '../documents/join/designs';
import { reviewReport } from '../review/report';
import { Review } from '../review/review';
import { ReviewedFile } from '../review/reviewed-file';
import { kindOf } from './disk';
import { readAll } from './readings';

/** `report PATH…`: the review of BOMs and folders, and whether it has warnings. */
export async function reviewOfPaths(
  operands: string[],
  format: 'html' | 'markdown',
  output: string | undefined,
): Promise<{ text: string; fails: boolean }> {
  const isOutput = (file: string): boolean => output !== undefined && path.resolve(file) === path.resolve(output);
  const looksLikeBom = (file: string): boolean => /\.(?:[ctp]sv|ya?ml|toml)$/i.test(file) || isWorkbook(file);
  if (output && (operands.some(isOutput) || looksLikeBom(output)))
    throw new Error(t('{0} looks like a BOM, and is not overwritten with a report.', output));
  const files: ReviewedFile[] = [];
  const designs = new DesignIndex();
  // An earlier report in the same place is no BOM.
  for await (const { reading, project } of readAll(operands, { skip: output })) {
    const file = new ReviewedFile(reading.name, reading.name, reading, project);
    if (!file.isEmpty) files.push(file);
    designs.add(reading.name, reading.name, reading, project);
  }
  const review = new Review(files, operands.length === 1 && kindOf(operands[0] ?? '') === 'file', designs);
  const subject = operands.map((operand) =>
    /^[./\\]+$/.test(operand) ? path.basename(path.resolve(operand)) : operand,
  );
  return { text: await reviewReport(review, subject.join(', '), format), fails: review.totals.warnings > 0 };
}
