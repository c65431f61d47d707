"use client";

import type { ReactNode } from "react";
import { reasonOf } from "../api/request.ts";
import { Failed } from "../ui/placeholder.tsx";

export default function ErrorPage({ error }: { error: Error }): ReactNode {
  return (
    <main className="h-dvh">
      <Failed
        title="The page ran into a fault; your agents are not affected"
        reason={reasonOf(error)}
        onRetry={() => location.reload()}
      />
    </main>
  );
}
