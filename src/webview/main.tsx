import { render } from 'preact';
import * as z from 'zod/mini';
import { explain } from '../core/assess';
import { Catalog } from '../core/catalog/catalog';
import { lookUp } from '../core/catalog/part-number';
import { carriedOf, type Carried } from '../core/design/carried';
import { useLabels } from '../core/design/fields';
import { scenarioOf } from '../core/design/scenario';
import type { Design } from '../core/design/schema';
import { useThreeDigits, useUnits } from '../core/format';
import { useTranslations } from '../core/l10n';
import { evaluate } from '../core/rating/evaluate';
import { Calculator, Unreadable } from './calculator';
import { edited, pathOf, withoutItem } from './edits';
import { focusOn, ModelContext, type Model, type Worked } from './model';
import { toPageSchema, type Change, type FromPage, type Setup, type State, type ToPage } from './protocol';
import { restore } from './state';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  getState(): unknown;
  setState(state: State): void;
};

// The content security policy forbids the `eval` with which zod would compile its schemas.
z.config({ jitless: true });
useLabels();
useThreeDigits();

const host = acquireVsCodeApi();
const send = (message: FromPage): void => host.postMessage(message);
const visited = new Set<string>();
let state: State = { ...restore(host.getState()), design: undefined };
let loaded: { setup: Setup; catalog: Catalog } | undefined;
/** The file's text is the only truth. This is its design, or why it has none, from the first message on. */
let file: { design: Design; unreadable?: string } | undefined;
/** Kept until the design or the setup changes, so that unfolding a section works nothing out again. */
let worked: Worked | undefined;
let told: Pick<Model, 'ofBom' | 'choices' | 'undoable'> = {};
let chain: { path?: string; carried?: Carried } = {};
let isDrawing = false;
let typing = Math.random();

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  host.setState(state);
  draw();
}

function show(design: Design, undoable?: string): void {
  file = { design };
  told = { ...told, undoable };
  worked = undefined;
  draw();
}

function change(how: Omit<Change, 'type'>, undoable?: string): void {
  send({ type: 'change', ...how });
  show(how.design, undoable);
}

function goTo(field: string): void {
  const path = pathOf(field);
  visited.add(path);
  draw();
  focusOn(`[name="${CSS.escape(path)}"], [name^="${CSS.escape(path)}."]`);
}

const current = (): Design => file?.design ?? {};

const actions: Pick<Model, 'update' | 'edit' | 'type' | 'preview' | 'remove' | 'replace' | 'goTo' | 'send'> = {
  update,
  goTo,
  send,
  edit: (values, undoable) => change({ design: edited(current(), values) }, undoable),
  type: (values) => change({ design: edited(current(), values), typing }),
  preview: (values) => show(edited(current(), values)),
  remove: (path) => change({ design: withoutItem(current(), path), removed: path }),
  replace(design, undoable) {
    visited.clear();
    change({ design }, undoable);
  },
};

function work(design: Design, setup: Setup, catalog: Catalog): Worked {
  const carried = chain.path === design.carriage?.carries?.design ? chain.carried : undefined;
  const scenario = scenarioOf(design, setup.defaultDuty, carried);
  const { part } = lookUp(design.part ?? '', catalog);
  const evaluation = part && evaluate(part, scenario);
  const assessment = evaluation && explain(evaluation, setup.rules);
  return { design, scenario, carriage: scenario.cycle?.carriage, carried, part, evaluation, assessment };
}

function draw(): void {
  if (!loaded || !file) return;
  // An effect, or a field that loses the focus as it is removed, may make a change while the page is being drawn.
  if (isDrawing) return queueMicrotask(draw);
  worked ??= work(file.design, loaded.setup, loaded.catalog);
  isDrawing = true;
  try {
    render(
      <ModelContext.Provider value={{ ...loaded, ...worked, ...told, ...actions, state, visited }}>
        {file.unreadable ? <Unreadable reason={file.unreadable} /> : <Calculator />}
      </ModelContext.Provider>,
      document.body,
    );
  } finally {
    isDrawing = false;
  }
}

function receive(message: ToPage): void {
  switch (message.type) {
    case 'setup':
      useTranslations(message.translations);
      useUnits(message.units);
      loaded = { setup: message, catalog: new Catalog(message.series) };
      worked = undefined;
      return draw();
    case 'design':
      typing = Math.random();
      return show(message.design);
    case 'open':
      return update({ ...restore(message.state), origin: message.origin, design: undefined });
    case 'origin':
      return update({ origin: message.origin });
    case 'bom':
      told = { ...told, ofBom: message.ofBom };
      return draw();
    case 'carried':
      chain = { path: message.path, carried: loaded && carriedOf(message.files, loaded.catalog) };
      worked = undefined;
      return draw();
    case 'choices':
      told = { ...told, choices: message.choices };
      return draw();
    case 'unreadable':
      file = { design: current(), unreadable: message.reason };
      return draw();
  }
}

window.addEventListener('message', ({ data }) => {
  const message = toPageSchema.safeParse(data).data;
  if (message) receive(message);
});
// A value is whole when the cursor moves to another field, or with Enter.
window.addEventListener('focusin', () => (typing = Math.random()));
document.addEventListener('keydown', (event) => {
  if (event.key === 'Enter') typing = Math.random();
  if (event.key !== 'z' || event.shiftKey || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  // Left to VS Code, an undo could overtake the edits that are still on their way to the text.
  event.preventDefault();
  event.stopPropagation();
  send({ type: 'undo' });
});
send({ type: 'ready', origin: state.origin });
