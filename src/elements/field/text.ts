import { keyed } from 'lit/directives/keyed.js';

/**
 * Text that gets a new node whenever it changes. A page translator puts nodes of its own in place of the one that
 * Lit would write to, so the new text would never show.
 */
export const freshText = (text: string): unknown => text && keyed(text, text);
