import type { EventFrame } from "@flotilla/protocol";

/** Most frames go to every connection of an org. As one buffer they are encoded once, and held once while they wait. */
export function encodedOnce(write: (frame: EventFrame) => string): (frame: EventFrame) => Buffer {
  const encoded = new WeakMap<EventFrame, Buffer>();
  return (frame) => {
    const bytes = encoded.get(frame) ?? Buffer.from(write(frame));
    encoded.set(frame, bytes);
    return bytes;
  };
}
