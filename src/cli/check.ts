import { t } from '../core/l10n';
import { Totals } from '../documents';
import { choice, type Call } from './arguments';
import { FORMATS, type FormatName } from './formats';
import { EXIT, type ExitCode } from './output';
import { readAll } from './readings';

export async function check({ operands, flags }: Call): Promise<ExitCode> {
  if (operands.length === 0) throw new Error(t('Name a file or folder to check, such as “.” for this one.'));
  const name = choice(flags.format ?? (flags.json ? 'json' : 'text'), Object.keys(FORMATS) as FormatName[]);
  const format =
    name === 'text' && flags.verbose ? (await import('./formats/verbose')).verbose() : await FORMATS[name]();
  const totals = new Totals();
  for await (const { reading, project } of readAll(operands, {
    findingsOnly: !format.showsMentions,
    cutsMentions: true,
  })) {
    totals.add(reading);
    format.add(reading, project);
  }
  format.finish(totals);
  return totals.warnings > 0 ? EXIT.warnings : EXIT.clean;
}
