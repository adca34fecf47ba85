import { readFileSync } from 'node:fs';

export const codeBlocks = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^(?:<!-- from (\S+) -->\n)?```(\w+)\n([^]*?)^```/gm)].map(
    ([, from, language, code]) => ({ from, language, code }),
  );

/** The README's first example in a language. */
export const readmeExample = (language) => codeBlocks('README.md').find((block) => block.language === language).code;
