import { writeFileSync } from 'node:fs';
writeFileSync('dist/custom-elements.json', '{}');
