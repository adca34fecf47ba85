/** `<enum-choices>` for React and Vue. Only what uses it imports this, so a bundler leaves it out of other apps. */
import { choicesProperties } from '../elements/properties/tables.js';
import { defineChoices } from './define-choices.js';
import { choicesFallback } from './first-html.js';
import { LIST_EVENTS, type Wrapped } from './wrapped.js';

export const CHOICES: Wrapped = {
  name: 'EnumChoices',
  tag: 'enum-choices',
  properties: choicesProperties,
  events: { ...LIST_EVENTS, onChange: 'change' },
  fallback: choicesFallback,
  define: defineChoices,
};
