/** What every page of the site has around its content. */
const LINKS = {
  Playground: 'index.html#playground',
  Manual: 'docs/README.html',
  Recipes: 'docs/README.html#recipes',
  Tickets: 'tickets.html',
};
const SERVER_LINKS = { Order: 'order' };

export const escape = (text) => String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The way from a page back up to the site's first folder. Links are relative, so that the site also works from disk. */
export const rootOf = (path) => '../'.repeat(path.split('/').length - 1);

export function layout({ path, title, head = '', body, hasServer }) {
  const root = rootOf(path);
  const links = Object.entries({ ...LINKS, ...(hasServer && SERVER_LINKS) });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · enum-picker</title>
<link rel="icon" href="${root}icon.svg">
<link rel="stylesheet" href="${root}fallback.css">
<link rel="stylesheet" href="${root}theme.css">
${head}
</head>
<body>
<header>
  <a href="${root}index.html"><img src="${root}icon.svg" alt="" width="24" height="24"> enum-picker</a>
  <nav aria-label="Site">${links.map(([name, href]) => `<a href="${root}${href}">${name}</a>`).join('')}</nav>
</header>
${body}
<footer>enum-picker is built on Lit, and has the MIT licence.</footer>
</body>
</html>`;
}
