import { t } from '../../../core/l10n';
import type { Break } from '../../formats/shapes';
import type { Fault } from './row';

/** Tells the user why a duty is lost where a file does not parse. */
export function faultOf({ start, end, cause }: Break): Fault {
  const message = /\btab/.test(cause)
    ? t('YAML cannot be indented with tabs, so no duty is read from it. Use spaces.')
    : t('The file is broken here ({0}), so a duty is not read. Mend the syntax.', cause);
  return { field: 'row', message, start, end };
}
