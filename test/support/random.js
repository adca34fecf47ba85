/** Set `RANDOM_STEPS` in the environment for a longer run. */
export const STEPS = window.RANDOM_STEPS ?? 3000;

/** A linear congruential generator: each seed always gives the same run. */
export function randomFrom(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    one: (items) => items[Math.floor(next() * items.length)],
    some: (items) => items.filter(() => next() < 0.6),
  };
}

const STROKES = [
  'ArrowDown',
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'Enter',
  'Enter',
  ' ',
  'Tab',
  'Escape',
  'End',
  'Backspace',
  'Delete',
  '<',
];

const boxOf = (picker) => (picker.element.open && picker.part('search')) || picker.combobox;

/** What a user might do to a picker next. */
export const userOf = (picker, { one }) => ({
  press: () =>
    boxOf(picker)?.dispatchEvent(new KeyboardEvent('keydown', { key: one(STROKES), bubbles: true, composed: true })),
  click: () => one(picker.findAll('[role=option], label, [part=arrow], button'))?.click(),
  type() {
    const box = boxOf(picker);
    if (box?.localName !== 'input') return;
    box.value = one(['', '8', '<b>&q=', 'zz', '8,']);
    box.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  },
});
