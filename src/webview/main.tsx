import { render } from 'preact';
import * as z from 'zod/mini';
import { assess } from '../core/assess';
import type { Design } from '../core/axis/design';
import { Catalog } from '../core/catalog/catalog';
import { lookUp } from '../core/catalog/part-number';
import { useUnits } from '../core/format';
import { useTranslations } from '../core/l10n';
import { scenarioOf } from '../core/scenario';
import { Calculator, Unreadable } from './calculator';
import { ModelContext, type Model } from './model';
import { toPageSchema, type FromPage, type Setup, type ToPage } from './protocol';
import { restore, withValue, type State } from './state';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: State): void;
};

// The content security policy forbids the `eval` with which zod would compile its schemas.
z.config({ jitless: true });

const host = acquireVsCodeApi();
const send = (message: FromPage): void => host.postMessage(message);
let state = restore(host.getState());
let loaded: { setup: Setup; catalog: Catalog } | undefined;
/** For a file: `undefined` until its design arrives, or the reason why there is none. */
let file: { unreadable?: string } | undefined;

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  host.setState(state);
  draw();
}

function replace(design: Design): void {
  update({ design });
  send({ type: 'change', design });
}

function edit(values: Record<string, unknown>): void {
  replace(Object.entries(values).reduce((design, [path, value]) => withValue(design, path, value), state.design));
}

function draw(): void {
  if (!loaded || (loaded.setup.isFile && !file)) return;
  const { setup, catalog } = loaded;
  const scenario = scenarioOf(state.design, setup.defaultDuty);
  const { part } = lookUp(state.design.part ?? '', catalog);
  const assessment = part && assess(part, scenario, setup.rules);
  const model: Model = { setup, catalog, state, scenario, part, assessment, update, edit, replace, send };
  render(
    <ModelContext.Provider value={model}>
      {file?.unreadable ? <Unreadable reason={file.unreadable} /> : <Calculator />}
    </ModelContext.Provider>,
    document.body,
  );
}

function receive(message: ToPage): void {
  switch (message.type) {
    case 'setup':
      useTranslations(message.translations);
      useUnits(message.units);
      loaded = { setup: message, catalog: new Catalog(message.series) };
      return draw();
    case 'design':
      file = {};
      return update({ design: message.design, origin: message.origin });
    case 'origin':
      return update({ origin: message.origin });
    case 'unreadable':
      file = { unreadable: message.reason };
      return draw();
  }
}

window.addEventListener('message', ({ data }) => {
  const message = toPageSchema.safeParse(data).data;
  if (message) receive(message);
});
send({ type: 'ready' });
