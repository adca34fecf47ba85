'use client';
import { Button } from './ui';

export function DarkSwitch() {
  return (
    <Button id="dark" outline onClick={() => document.documentElement.classList.toggle('dark')}>
      Light or dark
    </Button>
  );
}
