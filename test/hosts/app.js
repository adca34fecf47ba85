import { fileURLToPath } from 'node:url';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { openFile, scratch } from '../support/page.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
let count = 0;

/** Bundles JSX as an application's build would, on the built library and the frameworks' development builds. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: here('.') },
    plugins: [{ name: 'self', setup: resolveFromRoot }],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** So that the library, the application and its other packages all get one React. */
function resolveFromRoot(bundler) {
  bundler.onResolve({ filter: /^(enum-picker|react|react-dom)(\/|$)/ }, ({ path, kind, pluginData }) =>
    pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: here('../..'), pluginData: true }),
  );
}

/** Opens a page that runs this module after `markup`. */
export async function openApp(code, markup = '<div id="root"></div>') {
  const name = `app-${++count}.js`;
  writeFileSync(join(scratch, name), await bundle(code));
  return openFile(`${markup}<script src="${name}"></script>`);
}

/** Opens a page that renders the `App` that this code defines. `renders` counts; `rerender()` causes one more. */
export async function openReact(code) {
  const page = await openApp(`
    import { StrictMode, useCallback, useEffect, useMemo, useState } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import { EnumLabel, EnumPicker, usePicker } from 'enum-picker/react';
    ${code}
    window.renders = 0;
    function Root() {
      const [round, setRound] = useState(0);
      window.rerender = () => flushSync(() => setRound(round + 1));
      if (++window.renders > 200) throw new Error('It does not settle.');
      return App({ round });
    }
    flushSync(() => createRoot(document.querySelector('#root')).render(<StrictMode><Root /></StrictMode>));`);
  await settle(page);
  return page;
}

export const settle = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
  );
