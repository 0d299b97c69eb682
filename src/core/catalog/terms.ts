import { t } from '../l10n';

/** What a kind of bearing, and what it runs on, are called. Each word is as it stands inside a sentence. */
export interface Terms {
  bearing: string;
  bearings: string;
  guide: string;
  guides: string;
}

/** The words for a part. With none chosen, they are a bush's. */
export function termsOf(part?: { form: string }): Terms {
  if (part?.form === 'rail')
    return { bearing: t('block'), bearings: t('blocks'), guide: t('rail'), guides: t('rails') };
  const [bearing, bearings] = part?.form === 'spline' ? [t('nut'), t('nuts')] : [t('bush'), t('bushes')];
  return { bearing, bearings, guide: t('shaft'), guides: t('shafts') };
}
