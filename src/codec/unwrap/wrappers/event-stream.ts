import type { Span } from '../../value/model.ts';
import { grouped, plural, shorten } from '../../value/strings.ts';
import { linesOf } from '../lines.ts';
import type { Surrounded } from '../wrapper.ts';

const FIELD = /^(data|event|id|retry|)(?::[ \t]*|$)/;
const BLANK_LINE = /\n[ \t]*\r?\n|\r\r/;

/** The data lines of each event, and the other fields. Gives nothing for a text with any other line. */
function eventsOf(text: string): { events: Span[][]; fields: string[] } | undefined {
  const events: Span[][] = [[]];
  const fields: string[] = [];
  let previous = 0;
  for (const { start, end } of linesOf(text)) {
    const field = FIELD.exec(text.slice(start, Math.min(end, start + 200)));
    // A stream that was cut may end inside a field's name.
    if (!field && (end < text.length || !'data event'.includes(text.slice(start)))) return undefined;
    const data = { start: start + (field?.[0].length ?? 0), end };
    const open = events[events.length - 1];
    // Copying often loses the blank lines, and then only a whole value shows where an event ends.
    const followsValue =
      open.length === 1 && /^\{.*\}$/.test(text.slice(open[0].start, open[0].end).trimEnd());
    if (followsValue || BLANK_LINE.test(text.slice(previous, start))) events.push([]);
    if (field?.[1] === 'data') events[events.length - 1].push(data);
    else fields.push(text.slice(start, end));
    previous = end;
  }
  return { events: events.filter((event) => event.length > 0), fields };
}

/** The data of server-sent events. One event gives its value, and several a list. */
export function eventData(text: string): Surrounded | undefined {
  const { events = [], fields = [] } = (/^(?:data|event|id|retry|):/.test(text) && eventsOf(text)) || {};
  const holdsJson = ([{ start, end }]: Span[]): boolean =>
    /^(?!\[DONE\])(?:[[{"]|(?:-?\d[\d.eE+-]*|true|false|null)\s*$)/.test(text.slice(start, end));
  const values = events.filter(holdsJson);
  if (!values.some(([{ start }]) => '[{'.includes(text[start]))) return undefined;
  // Without the blank line that ends an event, these could be the keys of a config file.
  const isUnended = events.length === 1 && events[0].length === 1 && !BLANK_LINE.test(text);
  const isNamed = fields.some(
    (field) => /^event:/.test(field) && (/message/.test(field) || fields.length > 1 || text.endsWith('\n')),
  );
  if (isUnended && fields.length > 0 && !isNamed) return undefined;
  const lost = events
    .filter((event) => !holdsJson(event))
    .map((lines) => ({ start: lines[0].start, end: lines[lines.length - 1].end }));
  return {
    parts: values.flat(),
    reason: `The text is a stream of server-sent events, and ${values.length === 1 ? 'one holds' : `${grouped(values.length)} hold`} JSON.`,
    isSeries: values.length > 1,
    lost,
    ...(lost.length > 0 && { loss: `Left out ${plural(lost.length, 'event')} whose data is not JSON.` }),
    ...(fields.length > 0 && {
      aside: `Only each event's data is read. Left out ${plural(fields.length, 'other line')}, such as ${shorten(fields[0])}`,
    }),
  };
}
