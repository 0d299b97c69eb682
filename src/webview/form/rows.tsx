import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { labelOf, shortLabelOf } from '../../core/design/fields';
import { valueAt } from '../../core/design/schema';
import { t } from '../../core/l10n';
import { focusOn, useModel } from '../model';
import { Field } from './field';
import { mustShow } from './group';

export const XYZ = ['x', 'y', 'z'];

interface Keys {
  /** The keys that always show. */
  keys: string[];
  /** Those that show on request, or when they hold a value. */
  more?: string[];
}

interface RowProps extends Keys {
  path: string;
  title?: string;
  /** Its own name can be typed. */
  isNamed?: boolean;
  /** It is not yet in the design, and takes only its first value. */
  isDraft?: boolean;
  onRemove?: () => void;
}

const TAGS: Record<string, string> = { mass: 'm', roll: 'Mr', pitch: 'Mp', yaw: 'My' };

/** One mass, force, bush, step or point, on a line. */
export function Row({ path, keys, more = [], isNamed, isDraft, onRemove, ...props }: RowProps): JSX.Element {
  const model = useModel();
  const [isOpen, setOpen] = useState(false);
  const title = props.title ?? labelOf(path, model.part);
  const name = valueAt(model.design, `${path}.name`);
  const folded = more.filter((key) => !mustShow(model, `${path}.${key}`));
  const shown = [...keys, ...more.filter((key) => isOpen || !folded.includes(key))];
  const tagOf = (key: string): string => TAGS[key] ?? (XYZ.includes(key) ? key : shortLabelOf(`${path}.${key}`));
  return (
    <div class="row" role="group" aria-label={title}>
      {isNamed ? (
        <input
          class="name"
          name={`${path}.name`}
          type="text"
          autocomplete="off"
          aria-label={`${title}: ${t('Name')}`}
          placeholder={title}
          disabled={isDraft}
          value={typeof name === 'string' || typeof name === 'number' ? name : ''}
          onInput={(event) => model.type({ [`${path}.name`]: event.currentTarget.value || undefined })}
        />
      ) : (
        <span class="name">{title}</span>
      )}
      <div class="values">
        {shown.map((key, index) => (
          <Field key={key} path={`${path}.${key}`} tag={tagOf(key)} disabled={isDraft && index > 0} />
        ))}
      </div>
      <div class="row-buttons">
        {folded.length > 0 && !isDraft && (
          <IconButton label={t('More for {0}', title)} isExpanded={isOpen} onClick={() => setOpen(!isOpen)} icon="⋯" />
        )}
        {onRemove && <IconButton label={t('Remove {0}', title)} onClick={onRemove} icon="✕" />}
      </div>
    </div>
  );
}

function IconButton(props: { label: string; icon: string; isExpanded?: boolean; onClick: () => void }): JSX.Element {
  const { label, icon, isExpanded, onClick } = props;
  return (
    <button type="button" class="glyph" title={label} aria-label={label} aria-expanded={isExpanded} onClick={onClick}>
      {icon}
    </button>
  );
}

interface ListProps extends Keys {
  path: string;
  isNamed?: boolean;
  /** Without its last item the list would be no list. */
  keepsOne?: boolean;
}

/**
 * The rows of a list, and the way to add one. A new row stays out of the design until its first value is typed, so that
 * it cannot fail the design, and leaves nothing behind if it is never filled in.
 */
export function useList({ path, keepsOne, ...row }: ListProps): { rows: JSX.Element[]; add: () => void } {
  const { design, remove } = useModel();
  const written = valueAt(design, path);
  const count = Array.isArray(written) ? written.length : 0;
  const [draftAt, setDraftAt] = useState<number>();
  const hasDraft = draftAt === count;
  const focusOnDraft = (): void => focusOn(`[name="${path}.${count}.${row.keys[0] ?? ''}"]`);
  useLayoutEffect(() => (hasDraft ? focusOnDraft() : setDraftAt(undefined)), [hasDraft]);

  function takeOut(index: number): void {
    if (index < count) remove(`${path}.${index}`);
    setDraftAt(undefined);
    focusOn(`[name="add ${path}"]`);
  }

  const rows = Array.from({ length: count + Number(hasDraft) }, (_, index) => (
    <Row
      {...row}
      key={index}
      path={`${path}.${index}`}
      isDraft={index === count}
      onRemove={keepsOne && count <= 1 && index === 0 ? undefined : () => takeOut(index)}
    />
  ));
  return { rows, add: () => (hasDraft ? focusOnDraft() : setDraftAt(count)) };
}

export function AddButton(props: { path: string; onClick: () => void; children: ComponentChildren }): JSX.Element {
  return (
    <button type="button" class="add" name={`add ${props.path}`} onClick={props.onClick}>
      {props.children}
    </button>
  );
}
