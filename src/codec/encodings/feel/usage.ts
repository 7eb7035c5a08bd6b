import type { CustomType } from '../../value/model.ts';
import type { Usage } from '../engine/encoding.ts';

/** pySFeel only parses literals, so the code that puts them into JSON is part of the snippet. */
export function feelUsage(types: readonly CustomType[]): Usage {
  const hook =
    types.length === 0
      ? ''
      : `
    if isinstance(item, (${types.map(({ name }) => `${name},`).join(' ')})):
        return to_feel(vars(item))`;
  const source = `import datetime
import json
import pySFeel

parser = pySFeel.SFeelParser()


def literal(item):
    if isinstance(item, (datetime.date, datetime.time)):
        return item.isoformat()
    if isinstance(item, datetime.timedelta):
        size = abs(item)
        minutes, seconds = divmod(size.seconds, 60)
        clock = f"{minutes // 60}H{minutes % 60}M{seconds}.{size.microseconds:06}S"
        return f"{'-' if item.days < 0 else ''}P{size.days}DT{clock}"
    if isinstance(item, str):
        return f'"{item}"' if item.isascii() and item.isalnum() else None
    if item is None or isinstance(item, bool):
        return json.dumps(item)
    return repr(item) if type(item) in (int, float) else None


def to_feel(item):
    if isinstance(item, (datetime.date, datetime.time, datetime.timedelta)):
        return f'@"{literal(item)}"'${hook}
    match item:
        case tuple(["[" | "(" as left, low, high, "]" | ")" as right]) if literal(low) and literal(high):
            return f'@"{left}{literal(low)} .. {literal(high)}{right}"'
        case list() | tuple():
            return [to_feel(each) for each in item]
        case dict():
            return {key: to_feel(each) for key, each in item.items()}
    return item


def from_feel(item):
    if isinstance(item, list):
        return [from_feel(each) for each in item]
    if isinstance(item, dict):
        return {key: from_feel(each) for key, each in item.items()}
    if isinstance(item, str) and item.startswith('@"') and item.endswith('"') and item[2:-1].strip():
        status, result = parser.sFeelParse(item[2:-1])
        return item if "errors" in status else result
    return item`;
  return {
    setup: source.split('\n'),
    write: 'json.dumps(to_feel(value))',
    read: 'from_feel(json.loads(text, parse_int=float))',
  };
}
