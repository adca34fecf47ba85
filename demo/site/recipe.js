/** Makes a recipe's example run beside its code. */
import { basename } from 'node:path';
import { rootOf } from './layout.js';
import { renderCode } from './markdown.js';

const INLINE = /<(script type="module"|style)>([^]*?)<\/(?:script|style)>/g;

const NEEDS_SERVER = `<p>This example needs a server. To try it, run <code>npm start</code> in a clone of the project.</p>`;

/** The example's script and styles become files, which are added to `files`, since the site allows none inline. */
function renderLive(code, path, files) {
  return code.replaceAll('node_modules/enum-picker/dist/', rootOf(path)).replace(INLINE, (_, tag, content) => {
    const isStyle = tag === 'style';
    const file = path.replace(/html$/, isStyle ? 'css' : 'js');
    files.set(file, isStyle ? content : `{${content}}`);
    const name = basename(file);
    return isStyle ? `<link rel="stylesheet" href="${name}">` : `<script defer src="${name}"></script>`;
  });
}

export function renderRecipe(code, { path, files, hasServer }) {
  const live = code.includes('/api/') && !hasServer ? NEEDS_SERVER : renderLive(code, path, files);
  return `<div class="recipe"><section class="card live" aria-label="Live example">${live}</section>${renderCode(code, 'html')}</div>`;
}
