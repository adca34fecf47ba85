/** The manual's Markdown as HTML. */
import highlighter from 'highlight.js';
import MarkdownIt from 'markdown-it';
import { escape } from './layout.js';

const ALIASES = { vue: 'html', svelte: 'html', razor: 'html', cshtml: 'html' };

/** A heading's anchor, as code hosts make it. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** It has a tab stop, so that the keyboard can scroll it. */
export function renderCode(code, name) {
  const language = ALIASES[name] ?? name;
  const html = highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : escape(code);
  return `<pre tabindex="0"><code>${html}</code></pre>`;
}

const markdown = new MarkdownIt();

Object.assign(markdown.renderer.rules, {
  fence: (tokens, index, _settings, { renderFence }) => renderFence(tokens[index].content, tokens[index].info),
  heading_open: (tokens, index) => `<${tokens[index].tag} id="${anchorOf(tokens[index + 1].content)}">`,
  table_open: () => '<div class="table" tabindex="0"><table>',
  table_close: () => '</table></div>',
});

/** `linkTo` is given the address of each link and picture that is in the project, and returns its address in the site. */
export function renderMarkdown(text, { linkTo, renderFence = renderCode }) {
  const tokens = markdown.parse(text.replace(/^<!--.*-->\n/gm, ''), {});
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    for (const name of ['href', 'src']) {
      const [path, anchor] = token.attrGet(name)?.split('#') ?? [];
      if (path && !path.includes(':')) token.attrSet(name, linkTo(path) + (anchor ? `#${anchor}` : ''));
    }
  }
  return markdown.renderer.render(tokens, markdown.options, { renderFence });
}
