import { stateSchema, type State } from './protocol';

/** The state that the page stored, or else that of a new page. */
export function restore(saved: unknown): State {
  return (
    stateSchema.safeParse(saved).data ?? {
      version: 1,
      open: ['figures', 'stroke'],
      units: {},
      filter: {},
      compared: [],
    }
  );
}
