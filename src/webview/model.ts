import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Assessment } from '../core/assess';
import type { Design } from '../core/design/schema';
import type { Catalog, Part } from '../core/catalog/catalog';
import type { Evaluation } from '../core/rating/evaluate';
import type { Scenario } from '../core/design/scenario';
import type { BomFinding, FromPage, Setup } from './protocol';
import type { State } from './state';

/** What every component reads, and the few ways to change it. */
export interface Model {
  setup: Setup;
  catalog: Catalog;
  state: State;
  scenario: Scenario;
  part?: Part;
  evaluation?: Evaluation;
  assessment?: Assessment;
  bomFinding?: BomFinding;
  update: (change: Partial<State>) => void;
  /** Sets values of the design, each by its dotted path. */
  edit: (values: Record<string, unknown>) => void;
  /** As `edit`, but only on the page: the next edit passes it on. */
  preview: (values: Record<string, unknown>) => void;
  applyFix: (text: string, values: Record<string, unknown>) => void;
  /** Takes back the last fix, until anything else is changed. */
  undo?: { text: string; run: () => void };
  replace: (design: Design) => void;
  send: (message: FromPage) => void;
}

/** What takes longer than a frame waits for a pause of this length in typing or dragging. */
export const PAUSE_MS = 150;

export const ModelContext = createContext<Model | undefined>(undefined);

export function useModel(): Model {
  const model = useContext(ModelContext);
  if (!model) throw new Error('A component was rendered outside the calculator.');
  return model;
}
