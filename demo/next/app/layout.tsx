import type { ReactNode } from 'react';
import { Providers } from '../components/providers';
import './globals.css';

export const metadata = { title: 'enum-picker in Next', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="min-h-dvh bg-background text-foreground">
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
