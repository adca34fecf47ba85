'use client';
import { EnumLabel, EnumPicker } from 'enum-picker/react';
import { useState } from 'react';
import { Status, tasks } from '../lib/tasks';

function StatusFilter({ statuses, onChange }: { statuses: Status[]; onChange(statuses: Status[]): void }) {
  return (
    <EnumPicker
      id="filter"
      aria-label="Status"
      className="w-48"
      enumType={Status}
      multiple
      searchPosition="popup"
      boundKey={statuses}
      onChange={onChange}
    >
      <span slot="start" className="font-medium">
        Status
      </span>
      <span slot="summary" className="text-muted-foreground">
        {statuses.length} selected
      </span>
      {statuses.length > 0 && (
        <button slot="footer" className="h-8 w-full rounded-sm hover:bg-accent" onClick={() => onChange([])}>
          Clear filters
        </button>
      )}
    </EnumPicker>
  );
}

export function TaskTable() {
  const [statuses, setStatuses] = useState<Status[]>([]);
  const shown = tasks.filter(({ status }) => !statuses.length || statuses.includes(status));

  return (
    <section className="grid gap-2">
      <StatusFilter statuses={statuses} onChange={setStatuses} />
      <table className="text-left text-sm **:border-border [&_tr]:h-10 [&_tr]:border-b">
        <thead>
          <tr>
            <th className="font-medium">Task</th>
            <th className="w-32 font-medium">Status</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ title, status }) => (
            <tr key={title}>
              <td>{title}</td>
              <td>
                <EnumLabel enumType={Status} boundKey={status} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
