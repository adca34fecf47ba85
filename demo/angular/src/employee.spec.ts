import { TestBed } from '@angular/core/testing';
import { pickOption, shownLabels } from 'enum-picker/testing';
import { expect, test } from 'vitest';
import { Employee } from './employee';

test('puts the picked status in the model', async () => {
  const fixture = TestBed.createComponent(Employee);
  await fixture.whenStable();
  const status = fixture.nativeElement.querySelector('#status');
  expect(shownLabels(status)).toEqual(['Active']);

  await pickOption(status, 'On leave');
  expect(fixture.componentInstance.status.value).toBe(23);
});
