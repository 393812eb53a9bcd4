import type { ReactNode } from 'react';
import './form.css';

export const metadata = { title: 'Sign up' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
