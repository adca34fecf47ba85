/** The card with the code: its colours, the Copy button, and the link to the file that `src` names. */
import { CODE } from './code.js';
import { startingKey } from './plan.js';

const TOKEN =
  /(?<string>'(?:\\.|[^'\\\n])*'|"[^"\n]*")|(?<tag>(?<!\w)<[!/]?[\w-]+)|\b(?<keyword>import|from|export|default|function|class|const|return)\b|(?<constant>\b(?:\d[\d.]*n?|true|false|null)\b)|[\w-]+|[^]/g;
const COPIED_MS = 2000;

const [framework, code, copy, serve, download] = ['#framework', '#code', '#copy', '#serve', '#download'].map((id) =>
  document.querySelector(id),
);
let shown = {};

function coloured(text) {
  const fragment = new DocumentFragment();
  for (const { 0: token, groups } of text.matchAll(TOKEN)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    fragment.append(
      className ? Object.assign(document.createElement('span'), { className, textContent: token }) : token,
    );
  }
  fragment.normalize();
  return fragment;
}

/** With no plan there is no code. */
export function showCode(plan, key) {
  shown = { plan, key };
  copy.disabled = !plan;
  code.replaceChildren(
    plan ? coloured(CODE[framework.boundKey](plan, startingKey(key))) : 'The code shows once the list can be read.',
  );
}

let offered;

/** Offers the file that the code needs, or none. */
export function offerFile(file) {
  serve.hidden = !file;
  if (!file || file === offered) return;
  offered = file;
  URL.revokeObjectURL(download.href);
  const href = URL.createObjectURL(new Blob([file.contents], { type: 'application/octet-stream' }));
  Object.assign(download, { href, download: file.name, textContent: file.name });
}

framework.addEventListener('change', () => showCode(shown.plan, shown.key));

copy.addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(code.textContent);
    copy.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(code);
    copy.textContent = 'Selected: copy it';
  }
  setTimeout(() => (copy.textContent = 'Copy'), COPIED_MS);
});
