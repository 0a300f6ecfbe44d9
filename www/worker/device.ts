// How much memory this device can spare. On a phone, running out reloads the whole tab, with no error to catch.

const MIB = 2 ** 20;

/** The most bytes for one table in one worker. Four workers may each have one. */
export function tableBytes(): number {
  // Only Chromium tells, in gigabytes and up to 8. An iPad says that it is a Mac, but it has touch.
  const { deviceMemory } = navigator as { deviceMemory?: number };
  const isHandheld = /Android|iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;
  const gigabytes = Math.min(deviceMemory ?? (isHandheld ? 2 : 8), 8);
  return gigabytes * (isHandheld ? 32 : 80) * MIB;
}
