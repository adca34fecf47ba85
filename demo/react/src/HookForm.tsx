import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { EnumPicker } from 'enum-picker/react';
import { statuses } from './lists';

export function HookForm() {
  const { control, handleSubmit } = useForm<{ status: number | null }>({ defaultValues: { status: null } });
  const [saved, setSaved] = useState('');

  return (
    <form id="hook-form" onSubmit={handleSubmit((data) => setSaved(JSON.stringify(data)))}>
      <Controller
        control={control}
        name="status"
        rules={{ validate: (key) => key !== null }}
        render={({ field: { value, ...field } }) => (
          <EnumPicker label="Status" options={statuses} boundKey={value} {...field} />
        )}
      />
      <button>Save</button>
      <output>{saved}</output>
    </form>
  );
}

export function Unsupported() {
  const { register } = useForm<{ status: number }>();
  // @ts-expect-error The handler from `register` needs an event, and `onChange` gives the key. Use a Controller.
  return <EnumPicker options={statuses} {...register('status')} />;
}
