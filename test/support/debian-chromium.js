/** Debian's build of Chromium, for a machine that has none. It is unpacked inside the project, so it needs no root. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HOME = fileURLToPath(new URL('../../node_modules/.cache/chromium', import.meta.url));
const FONTS = join(HOME, 'fonts.conf');

const run = (command, ...args) => execFileSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] });

/** Ubuntu has apt too, but its package only installs a snap. */
export const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Returns the files of these packages, and of whatever they need that the machine lacks. */
function download(folder, ...packages) {
  const [lists, archives, settings] = ['lists', 'archives', 'apt.conf'].map((name) => join(folder, name));
  for (const place of [lists, archives]) mkdirSync(join(place, 'partial'), { recursive: true });
  writeFileSync(
    settings,
    `#clear APT::Update;
    Dir::State::Lists "${lists}";
    Dir::Cache "${folder}";
    Debug::NoLocking true;
    APT::Sandbox::User root;`,
  );
  const apt = (...args) => run('apt-get', '--config-file', settings, '-qq', ...args);
  apt('update');
  apt('install', '--download-only', '--reinstall', '--no-install-recommends', ...packages);
  return readdirSync(archives)
    .filter((file) => file.endsWith('.deb'))
    .map((file) => join(archives, file));
}

function unpack() {
  console.error("Fetching Debian's Chromium");
  rmSync(HOME, { recursive: true, force: true });
  const downloads = join(HOME, 'apt');
  for (const file of download(downloads, 'chromium', 'chromium-common', 'fonts-dejavu-core'))
    run('dpkg-deb', '--extract', file, HOME);
  rmSync(downloads, { recursive: true });
  // Written last, so it also shows that the rest is whole.
  writeFileSync(
    FONTS,
    `<fontconfig>
      <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
      <dir prefix="relative">usr/share/fonts</dir>
      <cachedir prefix="relative">font-cache</cachedir>
    </fontconfig>`,
  );
}

/** Puppeteer's launch options for it. */
export function chromiumFromDebian() {
  if (!existsSync(FONTS)) unpack();
  const libraries = readdirSync(HOME, { recursive: true }).filter((file) => /\.so(\.\d+)*$/.test(file));
  const folders = new Set(libraries.map((file) => join(HOME, dirname(file))));
  return {
    executablePath: join(HOME, 'usr/lib/chromium/chromium'),
    env: { ...process.env, FONTCONFIG_FILE: FONTS, LD_LIBRARY_PATH: [...folders].join(':') },
  };
}
