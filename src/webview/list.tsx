import type { ComponentChildren, JSX } from 'preact';
import { valueAt } from '../core/design/schema';
import { labelOf } from '../core/design/fields';
import { t } from '../core/l10n';
import { useModel } from './model';

export const focusOn = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();

interface ItemProps {
  path: string;
  /** Where the keyboard's focus goes when the item is removed. Absent if it cannot be. */
  focusAfter?: string;
  children: ComponentChildren;
}

/** The fields of one mass, force, bush or step. */
export function Item({ path, focusAfter, children }: ItemProps): JSX.Element {
  const { edit } = useModel();
  return (
    <fieldset>
      <legend>{labelOf(path)}</legend>
      {focusAfter && (
        <button
          type="button"
          class="remove"
          aria-label={t('Remove {0}', labelOf(path))}
          onClick={() => (edit({ [path]: undefined }), focusOn(focusAfter))}
        >
          ✕
        </button>
      )}
      <div class="fields compact">{children}</div>
    </fieldset>
  );
}

interface ListProps {
  path: string;
  /** The text of the button that adds an item. Absent if there is no room for one. */
  add?: string;
  newItem?: () => object;
  fields: (itemPath: string) => ComponentChildren;
}

export function List({ path, add, newItem, fields }: ListProps): JSX.Element {
  const { state, edit } = useModel();
  const written = valueAt(state.design, path);
  const items: unknown[] = Array.isArray(written) ? written : [];
  // Without its last step a design has no steps, and without its last bush it has no layout.
  const afterLast = { steps: '[name="load-source"]', 'carriage.bushes': '' }[path];
  const focusAfter = (items.length === 1 ? afterLast : undefined) ?? `button[name="${path}"]`;

  function append(): void {
    edit({ [path]: [...items, newItem?.() ?? {}] });
    focusOn(`input[name^="${path}.${items.length}."]`);
  }

  return (
    <>
      {items.map((_, index) => (
        <Item key={index} path={`${path}.${index}`} focusAfter={focusAfter}>
          {fields(`${path}.${index}`)}
        </Item>
      ))}
      {add && (
        <button type="button" name={path} onClick={append}>
          {add}
        </button>
      )}
    </>
  );
}
