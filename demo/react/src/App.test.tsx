import { render, screen } from '@testing-library/react';
import { listedLabels, pickOption, shownLabels } from 'enum-picker/testing';
import { expect, test } from 'vitest';
import { App } from './App';

test('puts the picked status in the model', async () => {
  render(<App />);
  const status = screen.getByLabelText('Status');
  expect(shownLabels(status)).toEqual(['Active']);
  expect(await listedLabels(status)).toEqual(['None', 'Active', 'On leave']);

  await pickOption(status, 'On leave');
  expect(screen.getByText(/"status":23/)).toBeDefined();
});
