import { render, screen } from '@testing-library/vue';
import { pickOption, shownLabels } from 'enum-picker/testing';
import { expect, test } from 'vitest';
import App from './App.vue';

test('puts the picked status in the model', async () => {
  render(App);
  const status = screen.getByLabelText('Status');
  expect(shownLabels(status)).toEqual(['Active']);

  await pickOption(status, 'On leave');
  expect(screen.getByText(/"status":23/)).toBeDefined();
});
