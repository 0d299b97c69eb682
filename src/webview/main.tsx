import { render } from 'preact';
import * as z from 'zod/mini';
import { explain } from '../core/assess';
import type { Design } from '../core/design/schema';
import { Catalog } from '../core/catalog/catalog';
import { lookUp } from '../core/catalog/part-number';
import { evaluate } from '../core/rating/evaluate';
import { useLabels, withOwnValues } from '../core/design/fields';
import { useUnits } from '../core/format';
import { useTranslations } from '../core/l10n';
import { scenarioOf, type Scenario } from '../core/design/scenario';
import { Calculator, Unreadable } from './calculator';
import { ModelContext, type Model } from './model';
import { toPageSchema, type FromPage, type Setup, type ToPage } from './protocol';
import { restore, unfoldedFor, type State } from './state';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: State): void;
};

// The content security policy forbids the `eval` with which zod would compile its schemas.
z.config({ jitless: true });
useLabels();

const host = acquireVsCodeApi();
const send = (message: FromPage): void => host.postMessage(message);
let state = restore(host.getState());
let loaded: { setup: Setup; catalog: Catalog } | undefined;
/** For a file: `undefined` until its design arrives, or the reason why there is none. */
let file: { unreadable?: string } | undefined;
let read: { design: Design; setup: Setup; scenario: Scenario } | undefined;
let undo: Model['undo'];
let bomFinding: Model['bomFinding'];

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  host.setState(state);
  draw();
}

function replace(design: Design, wayBack?: Model['undo']): void {
  undo = wayBack;
  update({ design, open: unfoldedFor(design, state) });
  send({ type: 'change', design });
}

function edit(values: Record<string, unknown>): void {
  replace(withOwnValues(state.design, values));
}

function preview(values: Record<string, unknown>): void {
  state = { ...state, design: withOwnValues(state.design, values) };
  draw();
}

function applyFix(text: string, values: Record<string, unknown>): void {
  const before = state.design;
  replace(withOwnValues(before, values), { text, run: () => replace(before) });
}

function draw(): void {
  if (!loaded || (loaded.setup.isFile && !file)) return;
  const { setup, catalog } = loaded;
  const { design } = state;
  // Unfolding a section changes no figure, and must not start a selection again.
  if (read?.design !== design || read.setup !== setup)
    read = { design, setup, scenario: scenarioOf(design, setup.defaultDuty) };
  const { scenario } = read;
  const { part } = lookUp(state.design.part ?? '', catalog);
  const evaluation = part && evaluate(part, scenario);
  const assessment = evaluation && explain(evaluation, setup.rules);
  const actions = { update, edit, preview, applyFix, undo, replace, send };
  const model: Model = {
    setup,
    catalog,
    state,
    scenario,
    part,
    evaluation,
    assessment,
    bomFinding,
    ...actions,
  };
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
      undo = undefined;
      return update({ design: message.design, origin: message.origin, open: unfoldedFor(message.design, state) });
    case 'origin':
      return update({ origin: message.origin });
    case 'bom':
      bomFinding = message.finding;
      return draw();
    case 'unreadable':
      file = { unreadable: message.reason };
      return draw();
  }
}

window.addEventListener('message', ({ data }) => {
  const message = toPageSchema.safeParse(data).data;
  if (message) receive(message);
});
// A file has VS Code's own undo.
window.addEventListener('keydown', ({ key, ctrlKey, metaKey, shiftKey }) => {
  if (key === 'z' && (ctrlKey || metaKey) && !shiftKey && !loaded?.setup.isFile) undo?.run();
});
send({ type: 'ready' });
