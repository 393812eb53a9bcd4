import { demand } from '../../result/errors.js';

// Zone names ignore case. Lower-case keys keep the cache from growing with every spelling.
const zones = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** The format that tells a zone's offset. Making one is slow. Throws for a name that is no zone's. */
export function zoneOf(name: string): Intl.DateTimeFormat {
  const timeZone = String(name).toLowerCase();
  try {
    if (!zones.has(timeZone))
      zones.set(timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  } catch {
    demand(false, 'Use an IANA name for timeZone, such as Europe/Paris.');
  }
  return zones.get(timeZone)!;
}

/** What the clocks of a zone show at an instant, as the instant at which those in UTC show the same. */
export function wallClockAt(instant: number, timeZone: string): number {
  const [, sign = '', hours = 0, minutes = 0, seconds = 0] =
    /T(.)(\d\d):(\d\d):?(\d*)/.exec(zoneOf(timeZone).format(instant)) ?? [];
  return instant + (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** The first instant at which the clocks of a zone show this time; none where they skip it. */
export const instantAt = (wallClock: number, timeZone: string): number | undefined =>
  // The offset is that of the day before or of the day after. Where both fit, the former gives the earlier instant.
  [wallClock - 86_400_000, wallClock + 86_400_000]
    .map((near) => wallClock + near - wallClockAt(near, timeZone))
    .find((instant) => wallClockAt(instant, timeZone) === wallClock);
