import { lifeRules } from './life';
import { staticLoadRules } from './static-load';

/** The rules that a bearing fails by carrying too much. */
export const LOAD_RULES = [...lifeRules, ...staticLoadRules].filter(({ severity }) => severity === 'warning');
