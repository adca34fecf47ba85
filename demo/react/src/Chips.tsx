import { usePicker } from 'enum-picker/react';
import { statuses } from './lists';

/** A picker drawn from nothing, on the headless API. */
export function Chips({ status, onChange }: { status: number | null; onChange(key: number | null): void }) {
  const { picker, state } = usePicker({
    options: [...statuses],
    boundKey: status,
    onChange: (key) => onChange(key as number | null),
  });

  return (
    <div id="chips">
      <div
        {...picker.getControlProps()}
        aria-label="Status, as chips"
        onClick={state.open ? picker.close : picker.open}
        onBlur={picker.blur}
        onKeyDown={(event) => picker.keydown(event.nativeEvent) && event.preventDefault()}
      >
        {state.inputText || 'Choose…'} ▾
      </div>
      {state.open && (
        <div {...picker.getListProps()} aria-label="Statuses" onMouseDown={(event) => event.preventDefault()}>
          {state.visibleOptions.map((option, index) => (
            <span
              key={option.key}
              {...picker.getOptionProps(index)}
              style={{ padding: 8, borderRadius: 16, outline: index === state.activeIndex ? 'solid' : 'none' }}
              onClick={() => picker.choose(index)}
            >
              {option.label}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
