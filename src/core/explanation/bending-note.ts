import { termsOf } from '../catalog/terms';
import { force } from '../format';
import { t } from '../l10n';
import { highestOf } from '../mechanics/layout';
import type { Axis } from '../rating/axis';
import type { Evaluation } from '../rating/evaluate';

/** Bending is worth a sentence once it raises a load by a tenth. */
const NOTABLE = 1.1;

/** Says so where the shafts' bending raises the load on the bush that wears most, or on the one that carries most. */
export function bendingNoteOf({ part, axis, bush: worn = 0 }: Evaluation): string | undefined {
  const bushes = axis?.loading?.bushes;
  if (!bushes || !axis.shaft.beam) return undefined;
  const highestN = highestOf(bushes, ({ peakLoadN }) => peakLoadN);
  const index = [worn, bushes.findIndex(({ peakLoadN }) => peakLoadN === highestN)].find(
    (each) => (bushes[each]?.peakLoadN ?? 0) > NOTABLE * (bushes[each]?.rigidPeakLoadN ?? 0) + 0.01,
  );
  const bush = bushes[index ?? -1];
  if (index === undefined || !bush) return undefined;
  return t(
    'The shafts bend, which raises the load on {0} {1} to {2} from the {3} of the makers’ formula; {4}.',
    termsOf(part).bearing,
    index + 1,
    force(bush.peakLoadN, 3),
    force(bush.rigidPeakLoadN, 3),
    helpFor(axis),
  );
}

function helpFor({ part, layout, shaft, solution }: Axis): string {
  const { bearings } = termsOf(part);
  if (layout.shafts.some(({ length }) => length > 2)) return t('two {0} on each shaft would share it better', bearings);
  if ((solution?.gain ?? 1) > NOTABLE) return t('a slower or a stiffer shaft would whirl less');
  if (layout.shape !== 'spread') return t('two {0} well apart on each shaft would help', bearings);
  return shaft.beam?.ends === 'plate' || shaft.beam?.ends === 'cantilever'
    ? t('it would help to centre the load, or to set the shafts further apart')
    : t('it would help to centre the load, or to support the shafts on rails');
}
