import { type ReactNode, useState } from "react";
import { NewToken } from "../connect/new-token.tsx";

export function ShownOnce({ token }: { token: string }): ReactNode {
  const [shown, setShown] = useState(false);
  return <NewToken token={token} shown={shown} onShow={setShown} />;
}
