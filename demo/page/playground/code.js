/**
 * The code for a plan and a key, in each framework. Text reaches a template only if it is plain.
 * Any other is a string in the script, so no template language gets to read it.
 */
import { isPlain, toJs } from './literals.js';
import { attributeFor } from './plan.js';

const DIST = 'node_modules/enum-picker/dist';
const LINE_LENGTH = 90;

/** Joins lines, and leaves out those that are `false` or `undefined`. */
const lines = (...all) =>
  all
    .flat()
    .filter((line) => typeof line === 'string')
    .join('\n');
const indent = (text, depth) => text.replace(/^(?=.)/gm, '  '.repeat(depth));

const classOf = (tag) => (tag === 'enum-picker' ? 'EnumPicker' : 'EnumChoices');
const rowsOf = (rows) => lines('[', ...rows.map((row) => `  ${toJs(row)},`), ']');
const needsScript = ([, value]) => typeof value === 'string' && !isPlain(value);
const staticAttribute = (name, value) => (value === true ? name : `${name}="${value}"`);

function element(tag, attributes, end = '/>') {
  const given = attributes.filter(Boolean);
  const oneLine = `<${tag} ${given.join(' ')}${end === '/>' ? ' ' : ''}${end}`;
  return oneLine.length <= LINE_LENGTH ? oneLine : lines(`<${tag}`, indent(lines(given), 1), end);
}

function html({ tag, properties, rows, needsYaml }, key) {
  const isSimple = key !== null && !Array.isArray(key) && /^[\w.-]+$/.test(key);
  const hasKey = [key].flat().some((one) => one !== null);
  const attributes = [...properties, ...(isSimple ? [['boundKey', String(key)]] : [])]
    .filter((entry) => !needsScript(entry))
    .map(([name, value]) => staticAttribute(attributeFor(name), value));
  const script = lines(
    `const picker = document.querySelector('${tag}');`,
    properties.filter(needsScript).map(([name, value]) => `picker.${name} = ${toJs(value)};`),
    rows && `picker.options = ${rowsOf(rows)};`,
    hasKey && !isSimple && `picker.boundKey = ${toJs(key)};`,
    "picker.addEventListener('change', (event) => console.log(event.detail));",
  );
  return lines(
    '<!doctype html>',
    '<meta charset="utf-8">',
    `<script src="${DIST}/enum-picker.min.js"></script>`,
    needsYaml && `<script src="${DIST}/enum-picker-yaml.min.js"></script>`,
    '',
    element(tag, attributes, `></${tag}>`),
    '',
    '<script>',
    indent(script, 1),
    '</script>',
  );
}

function react({ tag, properties, rows, needsYaml }, key) {
  const props = properties.map(([name, value]) =>
    typeof value === 'number' || needsScript([name, value]) ? `${name}={${toJs(value)}}` : staticAttribute(name, value),
  );
  const jsx = element(classOf(tag), [...props, rows && 'options={options}', 'boundKey={key}', 'onChange={setKey}']);
  return lines(
    "import { useState } from 'react';",
    `import { ${classOf(tag)} } from 'enum-picker/react';`,
    needsYaml && "import 'enum-picker/yaml';",
    '',
    rows && `const options = ${rowsOf(rows)};\n`,
    'export default function Example() {',
    `  const [key, setKey] = useState(${toJs(key)});`,
    '  return (',
    indent(jsx, 2),
    '  );',
    '}',
  );
}

function vue({ tag, properties, rows, needsYaml }, key) {
  const props = properties.map(([name, value]) => {
    if (needsScript([name, value])) return `:${attributeFor(name)}="${name}"`;
    return staticAttribute(`${typeof value === 'number' ? ':' : ''}${attributeFor(name)}`, value);
  });
  return lines(
    '<script setup>',
    "import { ref } from 'vue';",
    `import { ${classOf(tag)} } from 'enum-picker/vue';`,
    needsYaml && "import 'enum-picker/yaml';",
    '',
    properties.filter(needsScript).map(([name, value]) => `const ${name} = ${toJs(value)};`),
    rows && `const options = ${rowsOf(rows)};`,
    `const key = ref(${toJs(key)});`,
    '</script>',
    '',
    '<template>',
    indent(element(classOf(tag), [...props, rows && ':options="options"', 'v-model="key"']), 1),
    '</template>',
  );
}

/** The TypeScript type of the keys that the list has, and of the bound ones, which it may lack. */
function typeOf(key, keyTypes) {
  const bound = [key].flat().flatMap((one) => (one === null ? [] : typeof one));
  const union = [...new Set([...keyTypes, ...bound])].join(' | ') || 'string';
  return Array.isArray(key) ? `Array<${union}>` : `${union} | null`;
}

function angular({ tag, properties, rows, needsYaml, keyTypes }, key) {
  const directive = `${classOf(tag)}Directive`;
  const attributes = properties.map(([name, value]) =>
    needsScript([name, value]) ? `[attr.${attributeFor(name)}]="${name}"` : staticAttribute(attributeFor(name), value),
  );
  const members = lines(
    properties.filter(needsScript).map(([name, value]) => `${name} = ${toJs(value)};`),
    rows && `options = ${rowsOf(rows)};`,
    `key = signal<${typeOf(key, keyTypes)}>(${toJs(key)});`,
  );
  return lines(
    "import { Component, signal } from '@angular/core';",
    "import { FormsModule } from '@angular/forms';",
    `import { ${directive} } from 'enum-picker/angular';`,
    needsYaml && "import 'enum-picker/yaml';",
    '',
    '@Component({',
    "  selector: 'app-example',",
    `  imports: [${directive}, FormsModule],`,
    '  template: `',
    indent(element(tag, [...attributes, rows && '[options]="options"', '[(ngModel)]="key"']), 2),
    '  `,',
    '})',
    'export class Example {',
    indent(members, 1),
    '}',
  );
}

export const CODE = { HTML: html, React: react, Vue: vue, Angular: angular };
