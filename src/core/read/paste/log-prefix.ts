import type { Wrapping } from './wrapping';

const CLOCK = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d| [AP]M| UTC)?`;
const TIME = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ]|\d\d?[-/]\w{2,3}[-/]\d{4},? |[A-Z][a-z]{2} [ \d]\d )?${CLOCK}`;
const LEVEL = '(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL|SEVERE)';
const PREFIX_PARTS = [
  TIME,
  String.raw`\[${TIME}(?: [A-Z]{3,7})?\]`,
  String.raw` ?${LEVEL}(?= |:)(?::| {0,2}\d+ --- (?:\[[^\]\n]{0,40}\] ){1,3}\S{1,80} {1,60}:)?`,
  String.raw`\[${LEVEL} ?\]`,
  // Docker Compose, Heroku and syslog, Kubernetes, BuildKit, GitHub Actions, pm2, logcat.
  String.raw`[A-Za-z][\w.-]{0,60} {1,40}\|`,
  String.raw`[a-z][\w.-]{0,60}\[[\w.]{1,20}\]:`,
  'std(?:out|err) [FP]',
  String.raw`#\d+ \d+\.\d+`,
  String.raw`##\[\w+\]`,
  String.raw`\d+\|[\w-]{1,40} {0,20}\|`,
  String.raw`[VDIWE]/[\w.]{1,40}(?:\( *\d+\))?:`,
];
const KNOWN_PREFIX = new RegExp(
  String.raw`^(?:(?:${PREFIX_PARTS.join('|')})(?:[ \t]|$|(?<=[|\]]))){1,6}`,
  'gm',
);

export const logPrefix: Wrapping = {
  kind: 'log-prefix',
  message: 'Removed the log prefix from the start of lines.',
  remove: (text) => text.replace(KNOWN_PREFIX, ''),
};
