// Runs every check, also after one has failed, and ends with one count for all of them.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { npm, projectFolder } from './npm.mjs';

/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

const REPORT = '.cache/test-report.json';
const reportFile = join(projectFolder, REPORT);
const total = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const failedScripts = [];

/** @returns {Counts} */
function readCounts() {
  if (!existsSync(reportFile)) return { passed: 0, failed: 0, skipped: 0 };
  const { stats, numTotalTests, numPassedTests, numFailedTests } = JSON.parse(
    readFileSync(reportFile, 'utf8'),
  );
  // Playwright's report has `stats`, Vitest's the rest.
  if (stats)
    return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
  return {
    passed: numPassedTests,
    failed: numFailedTests,
    skipped: numTotalTests - numPassedTests - numFailedTests,
  };
}

/**
 * @param {string} script
 * @param {string} [args]
 */
function check(script, args = '') {
  rmSync(reportFile, { force: true });
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile };
  const succeeded = npm(`run ${script} -- ${args}`, { env });
  const { passed, failed, skipped } = readCounts();
  total.passed += passed;
  total.skipped += skipped;
  // A failure outside any test, such as a lint error or a crash, counts as one.
  total.failed += succeeded ? failed : Math.max(failed, 1);
  if (!succeeded) failedScripts.push(script);
}

const VITEST_REPORTERS = `--reporter=default --reporter=json --outputFile.json=${REPORT}`;

mkdirSync(join(projectFolder, '.cache'), { recursive: true });
check('lint');
check('format:check');
check('typecheck');
check('test:unit', VITEST_REPORTERS);
check('test:real', VITEST_REPORTERS);
check('test:browser', '--reporter=list,json');

if (failedScripts.length > 0)
  console.log(`\nFailed: ${failedScripts.map((name) => `npm run ${name}`).join(', ')}`);
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
