import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../core/l10n';
import type { DesignLine, FilledColumns, PartRow, Result } from '../../review/protocol';
import { CalculatorLink, CardBody, DesignLink, Duty, Remedies, SizeLink } from './card';
import { isSamePart, useModel } from './model';
import { counted, Icon, Notes, PlaceLink, Rest, UsageBar, Verdict } from './pieces';

/** How many columns the table has. */
export const widthOf = (has: FilledColumns): number => 4 + Number(has.quantity) + Number(has.life);

/** One part number with one duty: its result, and under it its reasons, its designs, its places and its card. */
export function Part({ row, has }: { row: PartRow; has: FilledColumns }): JSX.Element {
  const { state, card, show } = useModel();
  const [showsPlaces, setShowsPlaces] = useState(false);
  const { id, partNumber, names, places, quantities, standing, about, notes, duty, designs } = row;
  const [onlyPlace] = places.total === 1 ? places.items : [];
  const isOpen = state.shown?.in === 'list' && isSamePart(state.shown.id, id);
  const ownCard = isOpen && isSamePart(card?.row.id, id) && card;
  return (
    <tbody class={`part ${standing}`}>
      <tr>
        <td class="by-verdict">
          <Verdict {...row} />
        </td>
        <th scope="row" class="by-part">
          <button
            type="button"
            class="unfold"
            aria-expanded={isOpen}
            onClick={() => show(isOpen ? undefined : { id, partNumber, in: 'list' })}
          >
            {partNumber}
          </button>{' '}
          <span class="note">{names.join(', ')}</span>
        </th>
        {has.quantity && <Quantity text={quantities} />}
        {(about ?? designs[0]) ? (
          <td class="about" colSpan={1 + Number(has.life)}>
            <SizeLink row={row} />
            {about && <span class="note"> {about}</span>}
          </td>
        ) : (
          <Figures result={row} has={has} />
        )}
        <td class="by-place">
          {onlyPlace ? (
            <PlaceLink place={onlyPlace} />
          ) : (
            <button
              type="button"
              class="link fold"
              aria-expanded={showsPlaces}
              onClick={() => setShowsPlaces(!showsPlaces)}
            >
              {t('{0} places', counted(places.total))}
            </button>
          )}
        </td>
      </tr>
      {(notes.length + duty.length > 0 || row.give) && (
        <Below has={has}>
          <Notes notes={notes} />
          <Remedies row={row} />
          <Duty result={row}>{!row.canBeSized && designs.length === 0 && <CalculatorLink row={row} />}</Duty>
        </Below>
      )}
      {showsPlaces && !onlyPlace && (
        <Below has={has}>
          <Places row={row} />
        </Below>
      )}
      {designs.map((design) => (
        <Design key={design.file} design={design} has={has} />
      ))}
      {ownCard && (
        <Below has={has}>
          <CardBody card={ownCard} />
        </Below>
      )}
    </tbody>
  );
}

function Below({ has, children }: { has: FilledColumns; children: ComponentChildren }): JSX.Element {
  return (
    <tr class="more">
      <td colSpan={widthOf(has)}>{children}</td>
    </tr>
  );
}

function Quantity({ text }: { text?: string | number }): JSX.Element {
  return <td class="quantity">{text && <span data-label={t('Quantity')}>{text}</span>}</td>;
}

function Figures({ result: { tightest, life }, has }: { result: Result; has: FilledColumns }): JSX.Element {
  return (
    <>
      <td class="by-limit">{tightest && <UsageBar bar={tightest} />}</td>
      {has.life && <td class="by-life">{life && <span data-label={t('Life')}>{life}</span>}</td>}
    </>
  );
}

/** An axis that is sized with the part. Its figures stand in the columns of the table. */
function Design({ design, has }: { design: DesignLine; has: FilledColumns }): JSX.Element {
  const { standing, verdict, name, label, fileName, count, notes } = design;
  return (
    <>
      <tr class={`design ${standing}`}>
        <td class="by-verdict">
          <span>
            <Icon standing={standing} />
            {verdict}
          </span>
        </td>
        <td class="by-part">
          <DesignLink design={design} />
        </td>
        {has.quantity && <Quantity text={count} />}
        <Figures result={design} has={has} />
        <td class="by-place note" title={label}>
          {name !== fileName && fileName}
        </td>
      </tr>
      {notes.length > 0 && (
        <Below has={has}>
          <Notes notes={notes} />
        </Below>
      )}
    </>
  );
}

function Places({ row: { places } }: { row: PartRow }): JSX.Element {
  return (
    <>
      <ul class="places">
        {places.items.map((place) => (
          <li key={`${place.file} ${place.start}`}>
            <PlaceLink place={place} />
            {place.quantity && <span>{t('Quantity {0}', place.quantity)}</span>}
            {place.name && <span class="note">{place.name}</span>}
          </li>
        ))}
      </ul>
      <Rest some={places} />
    </>
  );
}
