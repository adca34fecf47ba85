/** An input and a button with the measures of shadcn/ui's, for the picker to stand beside. */
import type { ComponentProps } from 'react';

const CONTROL = 'h-9 rounded-md text-sm shadow-xs outline-none focus-visible:ring-3 focus-visible:ring-ring/50';
const BORDERED = 'border border-input focus-visible:border-ring dark:bg-input/30';

export function Input(props: ComponentProps<'input'>) {
  return <input className={`${CONTROL} ${BORDERED} w-full px-3 font-normal`} {...props} />;
}

export function Button({ outline, ...props }: ComponentProps<'button'> & { outline?: boolean }) {
  const colours = outline ? BORDERED : 'bg-primary text-primary-foreground';
  return <button className={`${CONTROL} ${colours} px-4 font-medium`} {...props} />;
}
