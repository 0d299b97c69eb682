import { assessmentOf, fixesFor, originsOf, scenarioOfMention, sizingOf, standingOf } from '../../documents';
import { assessmentJson } from '../../views/json';
import { printJson } from '../output';
import { placer, type OutputFormat } from './format';

export function json(): OutputFormat {
  const files: object[] = [];
  return {
    showsMentions: true,
    add(reading, environment) {
      const placeOf = placer(reading);
      // The mentions stop where the findings do, or a flood of wrong numbers would be listed all the same.
      const end = reading.cut ? (reading.findings.at(-1)?.end ?? 0) : Infinity;
      const mentions = reading.mentions
        .filter(({ start }) => start < end)
        .map((mention) => {
          const { text, number, confidence } = mention;
          const assessment = assessmentOf(mention, environment.rules);
          const origins = originsOf(mention);
          const sizing = sizingOf(reading, mention);
          // The working would be most of the output; `life --json` has it.
          return {
            text,
            partNumber: number.partNumber,
            status: number.status,
            confidence,
            ...placeOf(mention),
            duty: scenarioOfMention(mention)?.duty,
            dutyFrom: Object.keys(origins).length > 0 ? origins : undefined,
            designs: sizing?.designs.map((design) => ({ path: design.label, standing: standingOf(design.mention) })),
            sized: sizing && { parts: sizing.parts, of: sizing.of },
            assessment: assessment && { ...assessmentJson(assessment), working: undefined },
          };
        });
      const findings = reading.findings.map((finding) => {
        const { code, severity, message } = finding;
        return {
          code,
          severity,
          message,
          ...placeOf(finding),
          fixes: fixesFor(finding, reading, environment).map(({ value }) => value),
        };
      });
      files.push({
        path: reading.name,
        error: reading.refusal,
        tally: reading.tally,
        cut: reading.cut || undefined,
        mentions,
        findings,
        notUsed: (reading.notUsed ?? []).map(({ line, text, sheet, cell }) => ({ line, text, sheet, cell })),
      });
    },
    finish: ({ tally }) => printJson({ files, tally }),
  };
}
