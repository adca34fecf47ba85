import { writeFileSync } from 'node:fs';
import { defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launchers } from './test/support/launchers.js';

const { ENGINE = 'chromium', COUNTS_FILE, RANDOM_STEPS } = process.env;

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Hands the counts to test/run.js. */
const countReporter = {
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    if (COUNTS_FILE) writeFileSync(COUNTS_FILE, JSON.stringify({ passed, failed: tests.length - passed }));
  },
};

export default {
  files: ['test/elements/**/*.test.js', '!**/*.node.test.js', 'test/testing/*.test.js'],
  // With "localhost" or "127.0.0.1" the runner listens on every interface; this spelling keeps it on loopback.
  hostname: '127.1',
  // Real key presses need the page to have focus, and only one page can.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [await launchers[ENGINE]()],
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 3_600_000,
  plugins: [sendKeysPlugin(), sendMousePlugin()],
  reporters: [defaultReporter({ reportTestProgress: false }), countReporter],
  testRunnerHtml: (framework) =>
    `<!doctype html><script>window.RANDOM_STEPS = ${Number(RANDOM_STEPS) || null}</script><script type="module" src="${framework}"></script>`,
  testFramework: { config: { timeout: 30_000 } },
};
