import { after } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';
import { sleep } from '../support/lists.js';

GlobalRegistrator.register();
after(async () => {
  // An element draws once more when it is removed, and needs the globals for that.
  document.body.replaceChildren();
  await sleep();
  await GlobalRegistrator.unregister();
});
await import('./cases/all.js');
