/** The live element, with its key, its form's data and its events. */
import { toJs } from './literals.js';
import { attributeFor } from './plan.js';
import { countOptions } from './report.js';

const LOGGED = ['input', 'change', 'toggle', 'options-load', 'options-error'];
const LOG_LENGTH = 4;
const LINE_LENGTH = 120;

const [stage, keyLine, sentLine, eventLines] = ['#stage', '#key', '#sent', '#events'].map((id) =>
  document.querySelector(id),
);
const log = [];
let element;

const shorten = (text) => (text.length > LINE_LENGTH ? `${text.slice(0, LINE_LENGTH)}…` : text);

function describe({ type, detail, newState }) {
  if (type === 'toggle') return newState;
  if (type === 'options-load') return countOptions(detail);
  return type === 'options-error' ? detail.message : toJs(detail);
}

function record(event) {
  log.unshift(shorten(`${event.type} ${describe(event)}`));
  log.splice(LOG_LENGTH);
  eventLines.textContent = log.join('\n');
}

function showKey() {
  const key = element.boundKey;
  const type = Array.isArray(key) ? `array of ${key.length}` : typeof key;
  keyLine.textContent = shorten(toJs(key)) + (key === null ? '' : ` (${type})`);
  sentLine.textContent = shorten(String(new URLSearchParams(new FormData(stage)))) || 'nothing';
}

/** Puts a new element in place of the old, and returns the key that the old one had. */
function mount(tag) {
  const key = currentKey();
  element?.remove();
  element = document.createElement(tag);
  for (const type of LOGGED) element.addEventListener(type, record);
  element.addEventListener('change', showKey);
  stage.append(element);
  return key;
}

export const currentKey = () => element?.boundKey ?? null;

/** Gives the element a plan's attributes and these options, and `key` unless that is `undefined`. */
export function showElement({ tag, properties }, options, key) {
  const carried = element?.localName === tag ? undefined : mount(tag);
  const attributes = new Map(properties.map(([name, value]) => [attributeFor(name), value === true ? '' : `${value}`]));
  for (const name of element.getAttributeNames()) if (!attributes.has(name)) element.removeAttribute(name);
  for (const [name, value] of attributes) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  if (element.options !== options) element.options = options;
  const wanted = key === undefined ? carried : key;
  if (wanted !== undefined) element.boundKey = wanted;
  showKey();
}

stage.addEventListener('submit', (event) => event.preventDefault());
