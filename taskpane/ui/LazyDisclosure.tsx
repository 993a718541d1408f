import { type ReactElement, type ReactNode, useState } from "react";
import { Disclosure } from "./Disclosure";

/** For content that takes work to show. It is made when it is first unfolded. */
export function LazyDisclosure({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  const [isWanted, setWanted] = useState(false);
  return (
    <Disclosure title={title} onToggle={() => setWanted(true)}>
      {isWanted && children}
    </Disclosure>
  );
}
