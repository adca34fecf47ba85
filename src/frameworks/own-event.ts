/** Whether an event that an element hears is its own or its select's, and not that of a field in one of its slots. */
export function isOwnEvent({ target, currentTarget }: Event): boolean {
  const { parentNode, slot } = target as Element;
  return target === currentTarget || (parentNode === currentTarget && slot === 'select');
}
