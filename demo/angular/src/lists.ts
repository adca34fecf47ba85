export const statuses = [
  { key: 0, label: 'None' },
  { key: 8, label: 'Active' },
  { key: 23, label: 'On leave' },
];

export const permissions = { Read: 1, Write: 2, Execute: 4 };

export enum Shift {
  Day = 'DAY',
  LateNight = 'LATE_NIGHT',
}
