import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Design } from '../core/design/schema';
import { t } from '../core/l10n';
import { adviceSearch, type Advice } from '../core/selection/advice';
import { fixesTitle, reserveText } from '../views/result';
import { PAUSE_MS, useModel } from './model';

const SLICE_MS = 12;

/** What would fix a design that fails, each one click away, or how much more one that passes would take. */
export function AdviceBox(): JSX.Element {
  const { state, part, catalog, setup, applyFix, undo } = useModel();
  const [found, setFound] = useState<{ design: Design; advice: Advice }>();
  const { design } = state;
  useEffect(() => {
    const search = part && adviceSearch(part, design, { ...setup, catalog });
    // A long search goes on between keystrokes, and the next edit drops it.
    function resume(): void {
      const until = performance.now() + SLICE_MS;
      let step = search?.next();
      while (step && !step.done && performance.now() < until) step = search?.next();
      if (step && !step.done) timer = setTimeout(resume);
      else setFound(step && { design, advice: step.value });
    }
    let timer = setTimeout(resume, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [design, setup, catalog, part]);

  const advice = found?.advice ?? {};
  const isStale = found?.design !== design;
  const title = fixesTitle(advice) ?? reserveText(advice);
  // A fix removes its own button, so the keyboard's focus goes on to the way back.
  const focus = (selector: string): void => document.querySelector<HTMLElement>(selector)?.focus();
  return (
    <div class="advice" aria-busy={isStale}>
      {title && <p>{title}</p>}
      <div class="actions">
        {advice.fixes?.map(({ text, values }) => (
          <button key={text} type="button" disabled={isStale} onClick={() => (applyFix(text, values), focus('.undo'))}>
            {text}
          </button>
        ))}
        {undo && (
          <button type="button" class="undo" onClick={undo.run}>
            {t('Undo: {0}', undo.text)}
          </button>
        )}
      </div>
    </div>
  );
}
