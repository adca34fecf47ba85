import registerJsdom from 'global-jsdom';

registerJsdom();
// Node has classes of these names too, which jsdom refuses. Test runners replace them.
for (const name of ['Event', 'CustomEvent', 'FormData', 'AbortController']) globalThis[name] = window[name];
await import('./cases/all.js');
