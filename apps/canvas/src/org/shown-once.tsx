import { type ReactNode, useState } from "react";
import { NewToken } from "../connect/new-token.tsx";

export function ShownOnce(props: { token: string; noun?: string }): ReactNode {
  const [shown, setShown] = useState(false);
  return <NewToken {...props} shown={shown} onShow={setShown} />;
}
