'use client';
import * as Dialog from '@radix-ui/react-dialog';
import { EnumPicker } from 'enum-picker/react';
import { useState, type FormEvent } from 'react';
import { Status } from '../lib/tasks';
import { Button, Input } from './ui';

function TaskForm({ onSave }: { onSave(task: FormData): void }) {
  const [status, setStatus] = useState<Status | null>(null);
  const [wasSent, setWasSent] = useState(false);
  const lacksStatus = wasSent && status === null;

  function save(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setWasSent(true);
    if (status !== null) onSave(new FormData(event.currentTarget));
  }

  return (
    <form className="grid gap-4" onSubmit={save}>
      <label className="grid gap-2 text-sm leading-none font-medium">
        Title <Input name="title" />
      </label>
      <EnumPicker
        name="status"
        label="Status"
        enumType={Status}
        boundKey={status}
        onChange={setStatus}
        aria-invalid={lacksStatus}
        hint={lacksStatus ? 'Choose a status.' : ''}
      />
      <EnumPicker name="tags" label="Tags" options="Bug, Docs, Design, Feature" multiple searchable />
      <div className="flex justify-end gap-2">
        <Dialog.Close asChild>
          <Button outline>Cancel</Button>
        </Dialog.Close>
        <Button id="save">Save</Button>
      </div>
    </form>
  );
}

export function NewTask() {
  const [isOpen, setIsOpen] = useState(false);
  const [saved, setSaved] = useState('');

  function save(task: FormData) {
    setSaved([...task].map((entry) => entry.join('=')).join(' '));
    setIsOpen(false);
  }

  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger asChild>
        <Button id="new">New task</Button>
      </Dialog.Trigger>
      <output className="order-last w-full text-sm text-muted-foreground">{saved}</output>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 bg-black/50" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed top-1/2 left-1/2 grid max-h-dvh w-md max-w-full -translate-1/2 gap-4 overflow-auto rounded-lg border border-border bg-background p-6 shadow-lg"
        >
          <Dialog.Title className="text-lg font-semibold">New task</Dialog.Title>
          <TaskForm onSave={save} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
