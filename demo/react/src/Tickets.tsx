import { zodResolver } from '@hookform/resolvers/zod';
import { EnumChoices, EnumLabel, EnumPicker } from 'enum-picker/react';
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { z } from 'zod';

const Ticket = z.object({
  status: z.enum(['OPEN', 'IN_PROGRESS', 'DONE'], 'Choose a status.'),
  priority: z.enum({ Low: 1, Normal: 2, Urgent: 3 }),
});
type Ticket = z.infer<typeof Ticket>;
const { status, priority } = Ticket.shape;

function TicketForm({ onSave }: { onSave: (ticket: Ticket) => void }) {
  const { control, handleSubmit } = useForm({ resolver: zodResolver(Ticket), defaultValues: { priority: 2 } });
  return (
    <form id="ticket-form" onSubmit={handleSubmit((ticket) => onSave(ticket))}>
      <Controller
        control={control}
        name="status"
        render={({ field: { value, ...field }, fieldState: { error } }) => (
          <EnumPicker label="Ticket status" enumType={status} boundKey={value} hint={error?.message} {...field} />
        )}
      />
      <Controller
        control={control}
        name="priority"
        render={({ field: { value, ...field } }) => (
          <EnumChoices label="Priority" enumType={priority} boundKey={value} {...field} />
        )}
      />
      <button>Add the ticket</button>
    </form>
  );
}

function TicketRow({ ticket }: { ticket: Ticket }) {
  return (
    <tr>
      <td>
        <EnumLabel enumType={status} boundKey={ticket.status} memberSettings={{ DONE: { color: 'green' } }} badge />
      </td>
      <td>
        <EnumLabel enumType={priority} boundKey={ticket.priority} memberSettings={{ Urgent: { color: 'red' } }} badge />
      </td>
    </tr>
  );
}

/** One schema checks the form, and is the list of its picker, its radio buttons and the grid's badges. */
export function Tickets() {
  const [tickets, setTickets] = useState<Ticket[]>([{ status: 'DONE', priority: 1 }]);
  return (
    <section>
      <h2>Tickets</h2>
      <TicketForm onSave={(ticket) => setTickets([...tickets, ticket])} />
      <table id="tickets">
        <thead>
          <tr>
            <th>Status</th>
            <th>Priority</th>
          </tr>
        </thead>
        <tbody>
          {tickets.map((ticket, index) => (
            <TicketRow key={index} ticket={ticket} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
