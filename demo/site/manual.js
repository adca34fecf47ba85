/** The manual's pages: its table of contents, and every file of the project that a link leads to from there. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { escape, layout, rootOf } from './layout.js';
import { renderCode, renderMarkdown } from './markdown.js';
import { renderRecipe } from './recipe.js';

const CONTENTS = 'docs/README.md';

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r', '');
const isPicture = (file) => file.endsWith('.png');
const pathInSite = (file) => (isPicture(file) ? file : `${file.replace(/\.md$/, '')}.html`);

/** The headings of the contents, each with the links that start its items. */
function renderSidebar(path) {
  const sections = read(CONTENTS).split(/^## /m).slice(1);
  const renderLink = ([, title, file]) => {
    const target = pathInSite(posix.join('docs', file));
    const current = target === path ? ' aria-current="page"' : '';
    return `<a href="${rootOf(path)}${target}"${current}>${escape(title.replaceAll('`', ''))}</a>`;
  };
  const renderSection = (text) =>
    `<h2>${text.split('\n')[0]}</h2>${[...text.matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(renderLink).join('')}`;
  return `<nav aria-label="Manual">${sections.map(renderSection).join('')}</nav>`;
}

/** Adds a file to `files`, and after it those that it links to. */
function addPage(file, files, hasServer) {
  const path = pathInSite(file);
  if (files.has(path)) return;
  files.set(path, isPicture(file) ? readFileSync(file) : '');
  if (isPicture(file)) return;

  function linkTo(link) {
    addPage(posix.join(posix.dirname(file), link), files, hasServer);
    return pathInSite(link);
  }
  const text = read(file);
  const isMarkdown = file.endsWith('.md');
  const renderFence = file.startsWith('docs/recipes/')
    ? (code) => renderRecipe(code, { path, files, hasServer })
    : undefined;
  const content = isMarkdown
    ? renderMarkdown(text, { linkTo, renderFence })
    : `<h1>${file}</h1>${renderCode(text, posix.extname(file).slice(1))}`;
  const title = isMarkdown ? /^# (.*)/.exec(text)[1].replaceAll('`', '') : file;
  const head = `<link rel="stylesheet" href="${rootOf(path)}manual.css">`;
  const body = `<div class="manual"><main>${content}</main>${renderSidebar(path)}</div>`;
  files.set(path, layout({ path, title, head, body, hasServer }));
}

export const addManual = (files, hasServer) => addPage(CONTENTS, files, hasServer);
