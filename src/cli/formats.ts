import { t } from '../core/l10n';
import { isFailure, RULES } from '../core/rules';
import type { Severity } from '../core/rules/rule';
import { fixesFor } from '../documents/edits/fixes';
import { assessmentOf, type Reading } from '../documents/reading';
import type { Environment } from '../documents/settings';
import type { Span } from '../documents/span';
import { escapeTerminal } from '../views/blocks';
import { version } from '../../package.json';
import { print, printJson } from './output';

/** Takes the readings one by one, so that no file's text is kept. */
interface Format {
  showsMentions?: boolean;
  add(reading: Reading, environment: Environment): void;
  finish(): void;
}

interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  sheet?: string;
  cell?: string;
}

/** Lines and columns count from 1. In a workbook they are those of its text view, and the cell is named too. */
function placer({ lines, addressOf }: Reading): (span: Span) => Place {
  return ({ start, end }) => {
    const from = lines.position(start);
    const to = lines.position(end);
    const place = {
      line: from.line + 1,
      column: from.character + 1,
      endLine: to.line + 1,
      endColumn: to.character + 1,
    };
    return addressOf ? { ...place, ...addressOf(start) } : place;
  };
}

const inCell = ({ sheet, cell }: Place): string => (cell ? `${sheet}!${cell}: ` : '');

function text(): Format {
  const counts = { files: 0, parts: 0, warnings: 0, notes: 0 };
  return {
    add(reading) {
      const placeOf = placer(reading);
      const lines = reading.findings.map((finding) => {
        const place = placeOf(finding);
        counts[isFailure(finding) ? 'warnings' : 'notes']++;
        const where = place.cell ? inCell(place) : `${place.line}:${place.column}: `;
        return `${escapeTerminal(`${reading.name}:${where}${finding.severity}: ${finding.message} [${finding.code}]`)}\n`;
      });
      if (lines.length > 0) print(lines.join(''));
      counts.files += reading.refusal ? 0 : 1;
      counts.parts += reading.partCount;
    },
    finish() {
      print(
        `${t('Files: {0}. Part numbers: {1}. Warnings: {2}. Notes: {3}.', counts.files, counts.parts, counts.warnings, counts.notes)}\n`,
      );
    },
  };
}

function json(): Format {
  const files: object[] = [];
  return {
    showsMentions: true,
    add(reading, environment) {
      const placeOf = placer(reading);
      const mentions = reading.mentions.map((mention) => {
        const { text, number, confidence } = mention;
        const assessment = assessmentOf(mention, environment.rules);
        // The working would be most of the output; `life --json` has it.
        return {
          text,
          partNumber: number.partNumber,
          status: number.status,
          confidence,
          ...placeOf(mention),
          assessment: assessment && { ...assessment, working: undefined },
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
      files.push({ path: reading.name, error: reading.refusal, mentions, findings });
    },
    finish: () => printJson({ files }),
  };
}

const SARIF_LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

function sarif(): Format {
  const results: object[] = [];
  const notifications: object[] = [];
  return {
    add(reading) {
      const placeOf = placer(reading);
      const artifactLocation = { uri: reading.name.split(/[\\/]/).map(encodeURIComponent).join('/') };
      if (reading.refusal)
        notifications.push({
          level: 'error',
          message: { text: reading.refusal },
          locations: [{ physicalLocation: { artifactLocation } }],
        });
      for (const finding of reading.findings) {
        const place = placeOf(finding);
        const region = place.cell
          ? undefined
          : { startLine: place.line, startColumn: place.column, endLine: place.endLine, endColumn: place.endColumn };
        // In SARIF, square brackets make a link.
        const message = { text: (inCell(place) + finding.message).replace(/[[\]]/g, '\\$&') };
        results.push({
          ruleId: finding.code,
          level: SARIF_LEVELS[finding.severity],
          message,
          locations: [{ physicalLocation: { artifactLocation, region } }],
        });
      }
    },
    finish() {
      const rules = RULES.map(({ code, severity, explanation }) => ({
        id: code,
        fullDescription: { text: explanation() },
        defaultConfiguration: { level: SARIF_LEVELS[severity] },
      }));
      const invocations = [
        { executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications },
      ];
      const run = {
        tool: { driver: { name: 'nb-bearings', version, rules } },
        columnKind: 'utf16CodeUnits',
        invocations,
        results,
      };
      printJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
    },
  };
}

function github(): Format {
  const data = (value: string): string => value.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (value: string): string => value.replace(/[%\r\n:,]/g, encodeURIComponent);
  return {
    add(reading) {
      const placeOf = placer(reading);
      const file = `file=${property(reading.name)}`;
      if (reading.refusal) print(`::error ${file}::${data(reading.refusal)}\n`);
      for (const finding of reading.findings) {
        const place = placeOf(finding);
        const range = place.cell
          ? ''
          : `,line=${place.line},col=${place.column},endLine=${place.endLine},endColumn=${place.endColumn}`;
        print(
          `::${isFailure(finding) ? finding.severity : 'notice'} ${file}${range},title=${finding.code}::${data(inCell(place) + finding.message)}\n`,
        );
      }
    },
    finish() {},
  };
}

export const FORMATS = { text, json, sarif, github };
export type FormatName = keyof typeof FORMATS;
