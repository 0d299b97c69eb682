import { useEffect, useState } from 'preact/hooks';
import type { Scenario } from '../core/design/scenario';
import { PAUSE_MS, useModel } from './model';

/** The scenario as it was at the last pause in typing or dragging. Trying many parts takes several frames. */
export function useRestingScenario(): Scenario {
  const { scenario } = useModel();
  const [rested, setRested] = useState(scenario);
  useEffect(() => {
    const timer = setTimeout(() => setRested(scenario), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [scenario]);
  return rested;
}
