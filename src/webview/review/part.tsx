import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../core/l10n';
import type { FilledColumns, PartRow } from '../../review/protocol';
import { CardBody, Duty, Reasons, SizeLink } from './card';
import { isSamePart, useModel } from './model';
import { counted, PlaceLink, Rest, UsageBar, Verdict } from './pieces';

/** One part number with one duty: its row, and under it its reasons, its places and its card. */
export function Part({ row, has }: { row: PartRow; has: FilledColumns }): JSX.Element {
  const { state, card, show, send } = useModel();
  const [showsPlaces, setShowsPlaces] = useState(false);
  const { id, partNumber, names, places, quantities, standing, about, life, tightest, notes, designs, give } = row;
  const [onlyPlace] = places.total === 1 ? places.items : [];
  const isOpen = state.shown?.in === 'list' && isSamePart(state.shown.id, id);
  const ownCard = isOpen && isSamePart(card?.row.id, id) && card;
  const resultColumns = 1 + Number(has.life) + Number(has.limit);
  const below = (kind: string, content: JSX.Element): JSX.Element => (
    <tr class="more">
      <td colSpan={3 + Number(has.quantity) + resultColumns} class={kind}>
        {content}
      </td>
    </tr>
  );
  return (
    <tbody class={`part ${standing}`}>
      <tr>
        <td class="by-verdict">
          <Verdict {...row} />
          <SizeLink row={row} />
        </td>
        <th scope="row" class="by-part">
          <button
            type="button"
            class="unfold"
            aria-expanded={isOpen}
            onClick={() => show(isOpen ? undefined : { id, partNumber, in: 'list' })}
          >
            {partNumber}
          </button>
          {names.map((name) => (
            <span key={name} class="note">
              {name}
            </span>
          ))}
        </th>
        {has.quantity && <td class="quantity">{quantities && <span data-label={t('Quantity')}>{quantities}</span>}</td>}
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
          {row.isRated && !row.canBeSized && (
            <button
              type="button"
              class="link calculate"
              aria-label={`${t('Calculator')}: ${partNumber}`}
              onClick={() => send({ type: 'calculate', id, partNumber })}
            >
              {t('Calculator')}
            </button>
          )}
        </td>
        {about.length > 0 ? (
          <td class="duty about" colSpan={resultColumns}>
            {about.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </td>
        ) : (
          <>
            <td class="duty">
              <Duty row={row} />
            </td>
            {has.life && <td class="by-life">{life && <span data-label={t('Life')}>{life}</span>}</td>}
            {has.limit && <td class="by-limit">{tightest && <UsageBar bar={tightest} />}</td>}
          </>
        )}
      </tr>
      {(notes.length + designs.length > 0 || give) && below('notes', <Reasons row={row} />)}
      {showsPlaces && !onlyPlace && below('places', <Places row={row} />)}
      {ownCard && below('unfolded', <CardBody card={ownCard} />)}
    </tbody>
  );
}

function Places({ row: { places } }: { row: PartRow }): JSX.Element {
  return (
    <>
      <ul>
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
