export const Status = { Backlog: 1, InProgress: 2, Done: 3 } as const;
export type Status = (typeof Status)[keyof typeof Status];

export const tasks: { title: string; status: Status }[] = [
  { title: 'Renew the certificate', status: Status.Backlog },
  { title: 'Translate the checkout', status: Status.InProgress },
  { title: 'Speed up the search', status: Status.InProgress },
  { title: 'Archive old orders', status: Status.Backlog },
  { title: 'Add a dark theme', status: Status.Done },
];
