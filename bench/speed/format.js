/** Nanoseconds in the unit that reads best, to three digits. */
export function formatTime(nanoseconds) {
  const [scale, unit] = nanoseconds >= 1e6 ? [1e6, 'ms'] : nanoseconds >= 1e3 ? [1e3, 'µs'] : [1, 'ns'];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}
