/** Starts the ASP.NET or the Django example on loopback, from a copy that has the scripts which it serves. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const SCRIPTS = ['dist/enum-picker.min.js', 'dist/enum-picker-extras.min.js'];
const VALIDATION = [
  'jquery/dist/jquery.js',
  'jquery-validation/dist/jquery.validate.js',
  'jquery-validation-unobtrusive/dist/jquery.validate.unobtrusive.js',
].map((file) => `test/hosts/node_modules/${file}`);

const DOTNET_ENV = { DOTNET_CLI_TELEMETRY_OPTOUT: '1', DOTNET_NOLOGO: '1', DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' };
const PYTHON = process.env.PYTHON ?? 'python3';
const START_TIMEOUT_MS = 60_000;

/** Fails with `advice` unless the command runs and prints what is expected. */
function requireProgram([command, ...args], expected, advice) {
  let printed = '';
  try {
    printed = execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...DOTNET_ENV } });
  } catch {
    // It is missing, which the advice is for.
  }
  if (!expected.test(printed)) throw new Error(advice);
}

function copyApp(source, scriptsFolder, scripts) {
  const folder = mkdtempSync(join(tmpdir(), 'enum-picker-'));
  cpSync(source, folder, { recursive: true });
  for (const script of scripts) cpSync(script, join(folder, scriptsFolder, basename(script)));
  return folder;
}

function run([command, ...args], options) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options });
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Resolves once the server answers. `log` gives what it has printed. */
async function serve(commandFor, options) {
  const address = `127.0.0.1:${await freePort()}`;
  const [command, ...args] = commandFor(address);
  const child = spawn(command, args, options);
  const exited = once(child, 'exit');
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  async function stop() {
    child.kill('SIGKILL');
    await exited;
    rmSync(options.cwd, { recursive: true, force: true });
  }

  const url = `http://${address}/`;
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await fetch(url).catch(() => null))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`The server did not start:\n${printed}`);
    }
    await sleep(200);
  }
  return { url, stop, log: () => printed };
}

export function startAspNet() {
  const advice =
    'The ASP.NET example needs the .NET 8 SDK. Install it from Microsoft or conda-forge, and put dotnet on PATH.';
  requireProgram(['dotnet', '--list-sdks'], /^8\./m, advice);
  const options = {
    cwd: copyApp('demo/aspnet', 'wwwroot/lib', [...SCRIPTS, ...VALIDATION]),
    env: { ...process.env, ...DOTNET_ENV },
  };
  run(['dotnet', 'build', '--disable-build-servers', '--output', 'built'], options);
  return serve((address) => ['dotnet', 'built/Staff.dll', '--urls', `http://${address}`], options);
}

/** `manage` runs a command of the app's manage.py, and returns what that prints. */
export async function startDjango() {
  const advice = `The Django example needs Django 5.2. Run: ${PYTHON} -m pip install "django>=5.2,<5.3" djangorestframework. Set PYTHON to use another Python.`;
  requireProgram([PYTHON, '-c', 'import django, rest_framework; print(django.__version__)'], /^5\.2/, advice);
  const cwd = copyApp('demo/django', 'staff/static/staff', SCRIPTS);
  const manage = (args) => run([PYTHON, 'manage.py', ...args], { cwd });
  manage(['migrate', '--run-syncdb']);
  manage(['shell', '--command', readFileSync('demo/django/seed.py', 'utf8')]);
  return { ...(await serve((address) => [PYTHON, 'manage.py', 'runserver', '--noreload', address], { cwd })), manage };
}

if (process.argv[1].endsWith('server-apps.js')) {
  const { url, stop } = await { aspnet: startAspNet, django: startDjango }[process.argv[2]]();
  console.log(url);
  process.once('SIGINT', stop);
}
