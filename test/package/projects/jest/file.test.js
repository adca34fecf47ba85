/** @jest-environment jest-fixed-jsdom */
import { render, screen } from '@testing-library/react';
import { EnumPicker } from 'enum-picker/react';
import { listedLabels } from 'enum-picker/testing';

test('reads a file', async () => {
  const fetch = async () => new Response('id,name\n1,Early\n2,Late');
  render(<EnumPicker aria-label="Shift" src="/shifts.csv" fetch={fetch} />);
  expect(await listedLabels(screen.getByLabelText('Shift'))).toEqual(['Early', 'Late']);
});
