import { StrictMode, useState, version } from 'react';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/react';
import { Chips } from './Chips';
import { HookForm } from './HookForm';
import { permissions, statuses } from './lists';
import { StatusField } from './StatusField';
import { Tickets } from './Tickets';

function Employee() {
  const [status, setStatus] = useState<number | null>(8);
  const [history, setHistory] = useState<number[]>([]);
  const [access, setAccess] = useState<number | null>(5);

  return (
    <form>
      <label htmlFor="status">Status</label>
      <EnumPicker id="status" name="status" options={statuses} boundKey={status} onChange={setStatus} clearable />
      <EnumPicker id="history" label="History" options={statuses} boundKey={history} onChange={setHistory} multiple />
      <EnumPicker id="access" label="Access" options={permissions} boundKey={access} onChange={setAccess} flags />
      <EnumLabel id="label" options={statuses} boundKey={status} />

      <EnumPicker
        id="careful"
        label="Any status but leave"
        options={statuses.map((option) => ({ ...option }))}
        boundKey={status}
        onChange={(key) => key !== 23 && setStatus(key)}
        searchable
      />
      <EnumPicker id="size" label="Size" name="size" options="S, M, L" defaultBoundKey="M" />
      <EnumChoices id="choices" label="Set status" options={statuses} boundKey={status} onChange={setStatus} />
      <EnumPicker
        id="drawn"
        label="Status, with its code"
        options={statuses}
        boundKey={status}
        onChange={setStatus}
        renderOption={(option, { selected }) => (
          <span className={selected ? 'current' : ''}>
            {option.label} <code>{String(option.key)}</code>
          </span>
        )}
        renderSelected={(option) => <strong>{option.label}</strong>}
      />
      <Chips status={status} onChange={setStatus} />

      <p>
        {[0, 8, null].map((key) => (
          <button key={key} id={`set-${key}`} type="button" onClick={() => setStatus(key)}>{`Set ${key}`}</button>
        ))}
        <button id="set-array" type="button" onClick={() => setHistory([23, 0])}>
          Set an array
        </button>
      </p>
      <pre id="model">{JSON.stringify({ status, history, access })}</pre>
    </form>
  );
}

export function App() {
  return (
    <StrictMode>
      <h1>React {version}</h1>
      <Employee />
      <HookForm />
      <StatusField />
      <Tickets />
    </StrictMode>
  );
}
