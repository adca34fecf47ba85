import { EnumPicker } from 'enum-picker/react';
import { DarkSwitch } from '../components/dark-switch';
import { NewTask } from '../components/new-task';
import { TaskTable } from '../components/task-table';
import { TimeZone } from '../components/time-zone';

/** A server component. */
export default function Page() {
  return (
    <main className="mx-auto grid max-w-2xl gap-6 p-6">
      <h1 className="text-xl font-semibold">Tasks</h1>
      <div className="flex flex-wrap items-end gap-2">
        <EnumPicker name="range" label="Due" options="Today, This week" defaultBoundKey="Today" className="w-40" />
        <NewTask />
        <DarkSwitch />
      </div>
      <TaskTable />
      <TimeZone />
    </main>
  );
}
