import { render } from 'preact';
import { useTranslations } from '../../core/l10n';
import type { FromReview, ToReview } from '../../review/protocol';
import { FIRST_STATE, isSamePart, ModelContext, type ReviewModel, type ReviewState } from './model';
import { Page } from './page';

declare function acquireVsCodeApi(): {
  postMessage(message: FromReview): void;
  getState(): Partial<ReviewState> | undefined;
  setState(state: ReviewState): void;
};

const host = acquireVsCodeApi();
const send = (message: FromReview): void => host.postMessage(message);
const saved = host.getState();
let state: ReviewState = { ...FIRST_STATE, ...(saved?.version === FIRST_STATE.version && saved) };
const received: Partial<ReviewModel> & Pick<ReviewModel, 'roles' | 'jumps' | 'isWaiting'> = {
  roles: [],
  jumps: 0,
  isWaiting: false,
};

function update(change: Partial<ReviewState>): void {
  state = { ...state, ...change };
  host.setState(state);
  draw();
}

const ask: ReviewModel['ask'] = (change) => {
  received.isWaiting = true;
  update({ query: { ...state.query, page: 0, ...change } });
  send({ type: 'rows', query: state.query });
};

const show: ReviewModel['show'] = (shown) => {
  if (shown) send({ type: 'card', id: shown.id });
  update({ shown });
};

function draw(): void {
  const { overview } = received;
  if (!overview) return;
  render(
    <ModelContext.Provider value={{ ...received, overview, state, update, ask, show, send }}>
      <Page />
    </ModelContext.Provider>,
    document.body,
  );
}

function receive(message: ToReview): void {
  switch (message.type) {
    case 'setup':
      useTranslations(message.translations);
      received.roles = message.roles;
      return update({ scope: message.scope });
    case 'overview':
      received.overview = message;
      if (message.isBusy) return draw();
      send({ type: 'rows', query: state.query });
      return show(state.shown);
    case 'rows':
      Object.assign(received, { rows: message, isWaiting: false });
      return draw();
    case 'cells':
      received.cells = message;
      return draw();
    case 'card': {
      const { shown } = state;
      if (!shown || !isSamePart(shown.id, message.id)) return;
      // After an edit, another part may stand in its place.
      const partNumber = message.card?.row.partNumber;
      received.card = message.card;
      return update({ shown: (shown.partNumber ?? partNumber) === partNumber ? { ...shown, partNumber } : undefined });
    }
    case 'select': {
      const { sheet, row, column } = message;
      received.jumps++;
      return update({ cursor: { sheet, row, column }, open: { ...state.open, sheets: true } });
    }
  }
}

window.addEventListener('message', ({ data }: MessageEvent<ToReview>) => receive(data));
send({ type: 'ready' });
