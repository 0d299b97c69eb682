import { judge } from '../core/assess';
import { laterVersion, readDesign, type Design } from '../core/axis/design';
import { lookUp, parsePartNumber } from '../core/catalog/part-number';
import { isDutyKey } from '../core/duty/keys';
import { badValues, raise } from '../core/rules';
import type { Finding } from '../core/rules/rule';
import { scenarioOf } from '../core/scenario';
import { numberFindings, place } from './check';
import { childOf } from './formats/shapes';
import { readJsonFile, spanOfField, type JsonFile } from './json-file';
import { Refusal } from './limits';
import type { CheckedMention, Contents, PlacedFinding } from './reading';
import type { Environment } from './settings';
import type { Span } from './span';

export function isDesignFile(name: string): boolean {
  return /\.nb\.json$/i.test(name);
}

interface Parsed {
  design?: Design;
  root: JsonFile['root'];
  faults: (Span & { message: string })[];
}

function parseDesign(text: string): Parsed {
  const { data, root, syntaxError } = readJsonFile(text);
  const refusal = laterVersion(data);
  if (refusal) throw new Refusal(refusal);
  if (syntaxError) return { root, faults: [syntaxError] };
  const { value, problems } = readDesign(data);
  return {
    design: value,
    root,
    faults: problems.map(({ field, message }) => ({ ...spanOfField(root, field), message })),
  };
}

/** The design in a file's text, or why there is none. */
export function designIn(text: string): { design: Design; error?: never } | { design?: never; error: string } {
  try {
    const { design, faults } = parseDesign(text);
    return design ? { design } : { error: faults.map(({ message }) => message).join(' ') };
  } catch (error) {
    if (error instanceof Refusal) return { error: error.message };
    throw error;
  }
}

export function checkDesignFile(text: string, environment: Environment): Contents {
  const { catalog, rules, defaultDuty } = environment;
  const { design, root, faults } = parseDesign(text);
  const findings: PlacedFinding[] = faults.flatMap((fault) => place(raise('bad-value', fault.message, rules), fault));
  const scenario = design && scenarioOf(design, defaultDuty);
  const partNode = childOf(root, 'part')?.value;
  const typed = partNode?.kind === 'scalar' ? partNode : undefined;
  const number = typed && parsePartNumber(typed.text, catalog);
  const mention: CheckedMention | undefined = typed &&
    number && {
      start: typed.start,
      end: typed.end,
      text: text.slice(typed.start, typed.end),
      number,
      confidence: 'certain',
      inBom: false,
      design,
      scenario,
    };

  const placeAll = (found: Finding[]): PlacedFinding[] =>
    found.flatMap((finding) => {
      const { field = '' } = finding;
      const inDuty = childOf(childOf(root, 'duty')?.value, field);
      const span =
        inDuty || !isDutyKey(field)
          ? spanOfField(root, inDuty ? `duty.${field}` : field)
          : (mention ?? spanOfField(root, 'duty'));
      return place([finding], span, mention);
    });

  if (mention) findings.push(...numberFindings(mention, environment));
  // A design exists to be assessed, so a part that cannot be is a fault here, unlike in a BOM.
  if (typed?.text && (!number || number.status === 'unbundled')) {
    findings.push(...place(raise('bad-value', lookUp(typed.text, catalog).error ?? '', rules), typed));
  }
  if (scenario) {
    const found =
      number?.status === 'listed' ? judge(number.part, scenario, rules).findings : badValues(scenario.problems, rules);
    findings.push(...placeAll(found.slice(0, 500)));
  }
  return { mentions: mention ? [mention] : [], partCount: mention ? 1 : 0, findings };
}
