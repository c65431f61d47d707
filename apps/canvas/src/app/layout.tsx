import type { Metadata } from "next";
import type { ReactNode } from "react";
import { applyThemeScript } from "../shell/theme-script.ts";
import "./globals.css";

export const metadata: Metadata = { title: "Flotilla", description: "Your fleet of agents, live" };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{applyThemeScript}</script>
      </head>
      <body>
        <noscript>The Flotilla canvas needs JavaScript.</noscript>
        {children}
      </body>
    </html>
  );
}
