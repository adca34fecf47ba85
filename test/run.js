/**
 * Runs the suites named, or by default those of `npm test`, and ends with the counts of them all.
 * Those after a `+` run beside those before it. The element suites mostly wait for frames, and so leave room.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'enum-picker-'));
const newReport = () => join(mkdtempSync(join(scratch, 'suite-')), 'report');

async function run([command, ...args], env, report, readCounts) {
  const [status] = await once(spawn(command, args, { stdio: 'inherit', env: { ...process.env, ...env } }), 'close');
  let counts = { passed: 0, failed: 0 };
  try {
    counts = readCounts(readFileSync(report, 'utf8'));
  } catch {
    // The suite did not start, which counts as a failure below.
  }
  return status === 0 && counts.passed ? counts : { ...counts, failed: counts.failed || 1 };
}

const testsIn = (folder, { ending = '.test.js', recursive = true } = {}) =>
  readdirSync(folder, { recursive })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/** For a folder whose subfolders hold other suites, projects or packages. */
const testsDirectlyIn = (folder) => testsIn(folder, { recursive: false });

function inNode(...lists) {
  const files = lists.flat();
  const report = newReport();
  const reporters = [
    '--test-reporter=spec',
    '--test-reporter-destination=stdout',
    '--test-reporter=tap',
    `--test-reporter-destination=${report}`,
  ];
  return run([process.execPath, '--test', '--test-concurrency=1', ...reporters, ...files], {}, report, (tap) => ({
    passed: Number(/^# pass (\d+)/m.exec(tap)[1]),
    failed: Number(/^# fail (\d+)/m.exec(tap)[1]),
  }));
}

function inBrowser(ENGINE) {
  const report = newReport();
  const display = ENGINE === 'webkit' && !process.env.DISPLAY ? ['xvfb-run', '-a'] : [];
  return run(
    [...display, process.execPath, 'node_modules/@web/test-runner/dist/bin.js'],
    { ENGINE, COUNTS_FILE: report },
    report,
    JSON.parse,
  );
}

const SUITES = {
  node: () =>
    inNode(
      ...['test', 'test/frameworks'].map(testsDirectlyIn),
      ...['core', 'sources', 'headless', 'dom', 'release'].map((name) => testsIn(`test/${name}`)),
      testsIn('test/elements', { ending: '.node.test.js' }),
    ),
  chromium: () => inBrowser('chromium'),
  firefox: () => inBrowser('firefox'),
  webkit: () => inBrowser('webkit'),
  pages: () => inNode(testsIn('test/pages')),
  hosts: () => inNode(testsDirectlyIn('test/hosts'), testsIn('test/frameworks/browser')),
  orca: () => inNode(testsIn('test/orca')),
  servers: () => inNode(testsIn('test/servers')),
  package: () => inNode(testsDirectlyIn('test/package')),
};

const total = { passed: 0, failed: 0 };

async function runInTurn(names) {
  for (const name of names.trim().split(' ')) {
    const { passed, failed } = await SUITES[name]();
    console.log(`Suite ${name}: ${passed} passed and ${failed} failed, after ${Math.round(process.uptime())} s`);
    total.passed += passed;
    total.failed += failed;
  }
}

await Promise.all((process.argv.slice(2).join(' ') || 'node chromium pages hosts').split('+').map(runInTurn));
rmSync(scratch, { recursive: true });
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
