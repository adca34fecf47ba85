import { startServer } from './server.js';

const { url } = await startServer(Number(process.env.PORT ?? 8000));
console.log(`The site is at ${url}`);
