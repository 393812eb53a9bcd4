// Date and time inputs know no zone. This file converts between their text and a member's ISO text. Without a
// `timeZone`, the zone is the user's own: the server cannot know it, but the browser does.
import { isoInstant } from '../../engine/types/date.js';
import { instantAt, wallClockAt } from '../../engine/types/zone.js';
import { operationsOn } from '../../model/structure.js';
import { type FieldModel, typeOf } from './field-model.js';

const MINUTE = 60_000;
const WITHOUT_OFFSET = /^(\d{4,}-\d\d-\d\dT)?\d\d:\d\d(:\d\d(\.\d+)?)?$/;

const pad = (number: number) => String(Math.floor(number)).padStart(2, '0');

function offsetText(milliseconds: number): string {
  const minutes = Math.round(milliseconds / MINUTE) || 0;
  return `${minutes < 0 ? '-' : '+'}${pad(Math.abs(minutes) / 60)}:${pad(Math.abs(minutes) % 60)}`;
}

/** How far the zone's clocks are ahead of UTC at an instant. */
const offsetAt = (instant: number, timeZone: string | undefined) =>
  timeZone && !Number.isNaN(instant)
    ? wallClockAt(instant, timeZone) - instant
    : -new Date(instant).getTimezoneOffset() * MINUTE;

/** The text of a `datetime-local` input with its offset. A time that `timeZone` skips gets none, and so is refused. */
export function withOffset(text: string, timeZone: string | undefined): string {
  const wallClock = Date.parse(`${text}Z`);
  const instant = timeZone && !Number.isNaN(wallClock) ? instantAt(wallClock, timeZone) : Date.parse(text);
  return instant === undefined ? text : text + offsetText(wallClock - instant);
}

const clockText = (wallClock: number) => new Date(wallClock).toJSON()?.replace(/(:00)?\.\d+Z$/, '') ?? '';

/** What a date or time input shows for ISO text. For another control, that is the text itself. */
export function shownTime(text: string, type: string | undefined, timeZone: string | undefined): string {
  if (type === 'date') return /^\d{4}-\d\d-\d\d(?=[T ])/i.exec(text)?.[0] ?? text;
  if (WITHOUT_OFFSET.test(text)) return text;
  // A time of day has no date, so today's offset holds.
  if (type === 'time') return clockText(isoInstant(`2000-01-01T${text}`) + offsetAt(Date.now(), timeZone)).slice(11);
  if (type !== 'datetime-local') return text;
  // What was typed goes back as it is: a year of one digit, or an hour that the clocks skip, would come out changed.
  const typed = text.slice(0, -'+00:00'.length);
  if (WITHOUT_OFFSET.test(typed) && withOffset(typed, timeZone) === text) return typed;
  const instant = Date.parse(text);
  return clockText(instant + offsetAt(instant, timeZone));
}

/** What a member is to get for the text that a control holds. Only a date or time input changes it. */
export function sentTime(text: string, type: string, model: FieldModel): string {
  const { timeZone } = model;
  if (!text || !/^(date|time|datetime-local)$/.test(type)) return text;
  const lacksOffset = type !== 'date' && WITHOUT_OFFSET.test(text);
  if (typeOf(model) === 'date') return lacksOffset ? withOffset(text, timeZone) : text;

  const refusing = operationsOn(model.values.slice(0, 1)).filter(
    (operation) => typeOf(model) === 'string' && operation.kind === 'test' && !operation.test(text),
  );
  if (!refusing.some(({ schema }) => schema?.format === 'date-time' || schema?.format === 'time')) {
    // An API may give an instant for a member that takes a day or a local time.
    return (refusing.length && shownTime(text, type, timeZone)) || text;
  }
  if (!lacksOffset) return text;
  const withSeconds = text.replace(/(^|T)\d\d:\d\d$/, '$&:00');
  return type === 'time' ? withSeconds + offsetText(offsetAt(Date.now(), timeZone)) : withOffset(withSeconds, timeZone);
}
