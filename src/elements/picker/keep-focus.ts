/** For `mousedown`: keeps focus on the combobox when something beside it is pressed. */
export function keepFocus(event: Event): void {
  if ((event.target as Element).localName !== 'input') event.preventDefault();
}
