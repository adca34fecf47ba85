import type { ReactNode } from 'react';
import './globals.css';

export const metadata = { title: 'enum-picker in Next', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="min-h-dvh bg-background text-foreground">{children}</body>
    </html>
  );
}
