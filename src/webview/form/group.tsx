import type { ComponentChildren, JSX } from 'preact';
import { shortLabelOf } from '../../core/design/fields';
import { valueAt } from '../../core/design/schema';
import { inSentence, t } from '../../core/l10n';
import { useFold, useModel, type Model } from '../model';
import { errorAt, Field } from './field';

/**
 * When an empty field shows: always, under "More", or never, as the machine has no use for it.
 * A field that holds a value always shows, so that nothing unseen bears on the result.
 */
export type Shown = 'always' | 'more' | false | undefined;

export function mustShow(model: Model, path: string): boolean {
  return valueAt(model.design, path) !== undefined || model.visited.has(path) || errorAt(model, path) !== undefined;
}

interface Props {
  id: string;
  title: string;
  /** The paths of its fields, in order. */
  fields: Record<string, Shown>;
  /** Rows that come before the fields. */
  rows?: ComponentChildren;
  children?: ComponentChildren;
}

/** The fields about one subject, with the seldom needed ones folded away until they hold a value. */
export function Group({ id, title, fields, rows, children }: Props): JSX.Element {
  const model = useModel();
  const [isOpen, setOpen] = useFold(`more-${id}`);
  const paths = Object.keys(fields);
  const needed = paths.filter((path) => fields[path] === 'always' || mustShow(model, path));
  const folded = paths.filter((path) => fields[path] === 'more' && !needed.includes(path));
  const shown = paths.filter((path) => needed.includes(path) || (isOpen && folded.includes(path)));
  return (
    <section class="group" id={id} aria-label={title}>
      <h2>{title}</h2>
      {rows}
      <div class="fields">
        {shown.map((path) => (
          <Field key={path} path={path} />
        ))}
      </div>
      {children}
      {folded.length > 0 && (
        <button type="button" class="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <span>{isOpen ? t('Fewer') : t('More')}</span>{' '}
          {!isOpen && (
            <span class="note">{folded.map((path) => inSentence(shortLabelOf(path, model.part))).join(', ')}</span>
          )}
        </button>
      )}
    </section>
  );
}
