import { render, screen } from '@testing-library/react';
import { EnumPicker } from 'enum-picker/react';
import { pickOption, shownLabels } from 'enum-picker/testing';

beforeEach(() => jest.spyOn(console, 'error'));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

test('calls onChange with the key', async () => {
  const onChange = jest.fn();
  render(
    <EnumPicker aria-label="Status" options={{ Active: 8, OnLeave: 23 }} defaultBoundKey={8} onChange={onChange} />,
  );
  const picker = screen.getByLabelText('Status');
  expect(shownLabels(picker)).toEqual(['Active']);
  await pickOption(picker, 'On Leave');
  expect(onChange.mock.calls).toEqual([[23]]);
});
