/** A listener that keeps an event from the element's ancestors. */
export const keepInside = (event: Event): void => event.stopPropagation();
