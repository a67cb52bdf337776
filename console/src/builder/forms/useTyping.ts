import { useState } from "react";

/**
 * Keeps text as it was typed, for as long as the value that it led to stands. A `stamp` tells values
 * apart, and the setter takes the one that the typing will lead to.
 */
export function useTyping(
  stamp: string,
  shown = stamp,
): [string, (typed: string, stamp: string) => void] {
  const [typing, setTyping] = useState<{ typed: string; stamp: string } | null>(null);
  if (typing && typing.stamp !== stamp) setTyping(null);
  return [
    typing?.stamp === stamp ? typing.typed : shown,
    (typed, next) => setTyping({ typed, stamp: next }),
  ];
}
