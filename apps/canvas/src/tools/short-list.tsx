import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { rowList } from "../ui/section.tsx";

const FIRST_ROWS = 15;

/** A server can have hundreds of tools, so the first few stand for them until all are asked for. */
export function ShortList<T>(props: { label: string; items: T[]; children: (item: T) => ReactNode }): ReactNode {
  const { label, items, children } = props;
  const [all, setAll] = useState(false);
  return (
    <>
      <ul aria-label={label} className={rowList}>
        {(all ? items : items.slice(0, FIRST_ROWS)).map(children)}
      </ul>
      {items.length > FIRST_ROWS && (
        <Button size="small" variant="quiet" className="self-center" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show all ${items.length}`}
        </Button>
      )}
    </>
  );
}
