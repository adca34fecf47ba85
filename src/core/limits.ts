import { refuse } from './error.js';
import type { Settings } from './types.js';

const MAX_OPTIONS = 250_000;

export function checkCount(count: number, settings: Settings): void {
  if (count > MAX_OPTIONS) refuse('limit', settings, 'has more than 250,000 options. Use a loader.');
}
