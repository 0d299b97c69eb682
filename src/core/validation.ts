import * as z from 'zod/mini';
import { oneOf, t } from './l10n';

/** Why something that the user wrote cannot be used. `field` is a duty key or a dotted path. */
export interface Problem {
  field: string;
  message: string;
}

/** Checks data against a schema, and words each fault for the user. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  data: unknown,
): { value?: z.output<Schema>; problems: Problem[] } {
  const result = z.safeParse(schema, data, { error: describe });
  if (result.success) return { value: result.data, problems: [] };
  const problems = result.error.issues.slice(0, 100).map((issue) => {
    const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
    const field = path.join('.');
    return { field, message: field ? `${field}: ${issue.message}` : issue.message };
  });
  return { problems };
}

function describe(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return t('this value is required.');
  switch (issue.code) {
    case 'invalid_type':
      return t('expected a value of type {0}.', issue.expected);
    case 'invalid_value':
      return t('expected {0}.', oneOf(issue.values.map((value) => JSON.stringify(value))));
    case 'invalid_union':
      return t('expected a number or text.');
    case 'unrecognized_keys':
      return t('unknown key.');
    case 'too_small':
      return issue.inclusive
        ? t('expected at least {0}.', String(issue.minimum))
        : t('expected more than {0}.', String(issue.minimum));
    case 'too_big':
      return t('expected at most {0}.', String(issue.maximum));
    case 'invalid_format':
      return t('expected text of the form {0}.', String(issue.pattern));
    default:
      return t('this value is not allowed.');
  }
}

/** Adds the text that completion and hover show for a key in a JSON file. */
export function described<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  return schema.check(z.describe(description));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
