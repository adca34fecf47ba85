/** `<enum-choices>`, which has every option in view. */
import { drawn, loaded, refuse, type Drawn } from './element.js';
import { labelIn } from './text.js';
import { click } from './user-events.js';

const GROUP = '[part=control][role]';

export const isChoices = ({ shadowRoot }: Drawn): boolean => !!shadowRoot.querySelector(GROUP);

/** The options, once they have loaded. */
export async function choicesIn(element: Drawn): Promise<Element[]> {
  await loaded(element, GROUP);
  if (element.error) refuse(element, `could not list its options: ${element.error.message}`);
  return [...element.shadowRoot.querySelectorAll('[part~=option]')];
}

export async function pickChoice(element: Drawn, label: string): Promise<void> {
  const choices = await choicesIn(element);
  if (element.matches('[disabled], [readonly], :disabled')) refuse(element, 'is disabled or read-only.');
  const input = choices.find((choice) => labelIn(choice) === label)?.querySelector('input');
  if (!input) refuse(element, `has no option "${label}". It lists: ${choices.map(labelIn).join(', ') || 'nothing'}.`);
  if (input.disabled) refuse(element, `has "${label}" disabled.`);
  if (input.checked) return;
  click(input);
  await drawn(element);
}
