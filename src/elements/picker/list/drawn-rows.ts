/** The rows that are laid out in the list. The active row is not among them while it is outside the window. */
export const rowsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('[role=option]:not(.away)'),
];

export const bottomOf = (row: HTMLElement): number => row.offsetTop + row.offsetHeight;
