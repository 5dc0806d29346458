import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Sarif from 'sarif';
import { version } from '../../../package.json';
import { INPUT_CODES } from '../../formats/codes';
import type { Location, Problem, Severity } from '../../formats/problem';
import { JOB_CODES } from '../../report/codes';
import { CLI_CODES } from '../codes';
import type { FileReport } from './fileReport';
import { ruleHelp } from './ruleHelp';
import { jsonText } from '../../report/wording/jsonText';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const LEVELS: Readonly<Record<Severity, Sarif.Result.level>> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

const RULES = Object.entries({ ...JOB_CODES, ...INPUT_CODES, ...CLI_CODES });

export function sarifReport(reports: readonly FileReport[]): string {
  const problems = reports.flatMap((report) => report.problems);
  const rules = RULES.filter(([id]) => problems.some(({ code }) => code === id));
  const executionSuccessful = reports.every(({ verdict }) => verdict !== 'failed');
  return sarifText(
    rules.map(([id, meaning]) => ruleOf(id, meaning)),
    { invocations: [{ executionSuccessful }], results: problems.map(resultOf) },
  );
}

/** Has no `results`: an empty list would say that the audit ran and found nothing. */
export function sarifUsageReport(message: string): string {
  const notification = { level: 'error', message: messageOf(message) } as const;
  return sarifText([], {
    invocations: [{ executionSuccessful: false, toolConfigurationNotifications: [notification] }],
  });
}

function sarifText(rules: Sarif.ReportingDescriptor[], run: Omit<Sarif.Run, 'tool'>): string {
  const tool = { driver: { name: 'fairclust', semanticVersion: version, rules } };
  const log: Sarif.Log = {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [{ tool, columnKind: 'utf16CodeUnits', ...run }],
  };
  return jsonText(log);
}

function ruleOf(id: string, meaning: string): Sarif.ReportingDescriptor {
  const { summary, text, markdown } = ruleHelp(id);
  return {
    id,
    shortDescription: messageOf(meaning),
    fullDescription: messageOf(summary),
    help: { ...messageOf(text), markdown: messageOf(markdown).text },
  };
}

function resultOf({ code, severity, message, location, related }: Problem): Sarif.Result {
  return {
    ruleId: code,
    level: LEVELS[severity],
    message: messageOf(message),
    locations: [{ physicalLocation: physicalLocation(location) }],
    relatedLocations: related?.map((entry, id) => ({
      id,
      message: messageOf(entry.message),
      physicalLocation: physicalLocation(entry.location),
    })),
  };
}

/** In SARIF text, braces mark placeholders (§3.11.5) and `[text](target)` is a link (§3.11.6). */
function messageOf(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}

function physicalLocation({ uri, start, end }: Location): Sarif.PhysicalLocation {
  return {
    artifactLocation: artifactLocation(uri),
    region: {
      startLine: start.line,
      startColumn: start.column,
      endLine: end.line,
      endColumn: end.column,
    },
  };
}

/** Relative to the working folder, except on another Windows drive, which no relative path reaches. */
function artifactLocation(uri: string): Sarif.ArtifactLocation {
  const relative = path.relative(process.cwd(), fileURLToPath(uri)) || '.';
  if (path.isAbsolute(relative)) return { uri };
  return {
    uri: relative.split(path.sep).map(encodeURIComponent).join('/'),
    uriBaseId: '%SRCROOT%',
  };
}
