import { describe, expect, test } from 'vitest';
import { pythonRepr } from '../syntax/python/print.ts';
import { openStored, STORED, withSeverity } from '../testing/fixtures.ts';

const OID = "ObjectId('507f1f77bcf86cd799439011')";
const UUID_BINARY = "Binary(b'\\x124Vx\\x124Vx\\x124Vx\\x124Vx', 4)";
const DATE_AND_SET = "{'d': datetime.date(2010, 1, 1), 's': {1}}";

/** The value's repr, or for a malformed payload the words of its error. Then the codes of any warnings. */
const MEANINGS: Record<string, [meaning: string | RegExp, ...warnings: string[]]> = {
  'jsonplus/read-money': ["Money('3.10', 'EUR')"],
  'jsonplus/read-pretty': [
    "{'dot': Point(x=3, y=4), 'dt': datetime.timedelta(days=14, seconds=24967, microseconds=123)}",
  ],
  'jsonplus/read-members-reordered': ['(1+2j)'],
  'jsonplus/read-timedelta-other-units': ['datetime.timedelta(seconds=3600, microseconds=5000)'],
  'jsonplus/read-datetime-z': ['datetime.datetime(2020, 1, 2, 3, 4, 5, tzinfo=tzutc())'],
  'jsonplus/read-uuid-dashed': ["UUID('12345678-1234-5678-1234-567812345678')"],
  'jsonplus/read-missing-value': [/"__value__" is missing/],
  'jsonplus/read-custom-class': ["Part(value=['bolt', 4])", 'library-cannot-read'],
  'jsonte/read-nested-escapes': ["{'k': {'#num': 1, '~b': 2}}"],
  'jsonte/read-extra-member': [/takes no other member/],
  'jsonte/read-array-prefix': ["[Decimal('12.50')]"],
  'jsonte/read-sorted-indented': ["{'bin': bytearray(b'Hi'), 't': datetime.time(1, 2, 3, 4000), '#a': 1}"],
  'superjson-py/read-v0-ndarray': ['array([[1, 2],\n       [3, 4]])', 'older-form'],
  'superjson-py/read-v0-path': ["PosixPath('reports/q1.csv')", 'older-form'],
  'superjson-py/read-python2-names': ['[{1}]', 'older-form'],
  'superjson-py/read-compressed-string': [DATE_AND_SET],
  'superjson-py/read-gz-file': [DATE_AND_SET],
  'superjson-py/read-comments': ["{'host': 'a#b', 'port': 8080}"],
  'superjson-py/read-pretty': ["{'b': b'Hi', 'o': OrderedDict([('b', 1), ('a', 2)])}"],
  'superjson-py/read-custom-class': ["[Part(name='bolt', qty=4)]"],
  'ejson-relaxed/read-legacy-date': [
    'datetime.datetime(2013, 9, 6, 23, 38, 55, 819000, tzinfo=datetime.timezone.utc)',
  ],
  'ejson-relaxed/read-legacy-date-negative': [
    'datetime.datetime(1960, 1, 1, 0, 0, tzinfo=datetime.timezone.utc)',
  ],
  'ejson-relaxed/read-legacy-binary': ["b'Hi\\x00'"],
  'ejson-relaxed/read-legacy-regex': ["Regex('^a', re.IGNORECASE)"],
  'ejson-relaxed/read-legacy-nan': ['[nan]'],
  'ejson-relaxed/read-legacy-uuid': [UUID_BINARY],
  'ejson-relaxed/read-uuid-standard': [UUID_BINARY],
  'ejson-relaxed/read-date-colon-offset': [
    'datetime.datetime(2020, 1, 1, 21, 34, 5, 500000, tzinfo=datetime.timezone.utc)',
  ],
  'ejson-relaxed/read-date-hour-offset': [
    'datetime.datetime(2020, 1, 2, 11, 4, 5, tzinfo=datetime.timezone.utc)',
  ],
  'ejson-relaxed/read-date-no-offset': [
    'datetime.datetime(2020, 1, 2, 3, 4, 5, tzinfo=datetime.timezone.utc)',
  ],
  'ejson-relaxed/read-date-only': [/expected a date and time/],
  'ejson-relaxed/read-undefined': ['None'],
  'ejson-relaxed/read-symbol': ["'a'"],
  'ejson-relaxed/read-code': ["Code('f(x)', {'x': 1})"],
  'ejson-relaxed/read-dbref-with-db': ["DBRef('parts', 7, 'shop')"],
  'ejson-relaxed/read-query-operator': ["{'qty': {'$gt': 5}, '$type': 'string'}"],
  'ejson-relaxed/read-oid-extra-member': [/takes no member 'a'/],
  'ejson-relaxed/read-oid-bad': [/expected 24 hex digits/],
  'ejson-canonical/read-date-after-9999': [
    'datetime.datetime(10000, 1, 1, 0, 0, tzinfo=datetime.timezone.utc)',
    'library-cannot-read',
  ],
  'ejson-canonical/read-db-pointer': [`DBRef('parts', ${OID})`],
  'ejson-canonical/read-binary-user-subtype': ["Binary(b'Hi', 128)"],
  'ejson-canonical/read-double-other-spelling': ['1e+16'],
  'ejson-canonical/read-int-not-a-string': [/expected an integer in a string|expected a string/],
};

const TAG_WARNINGS = ['library-cannot-read', 'older-form', 'members-dropped'];

describe('stored payloads of jsonplus, jsonte, superjson and Extended JSON', () => {
  test.each(STORED.filter(({ id }) => /^(jsonplus|jsonte|superjson-py|ejson)/.test(id)))('$id', (row) => {
    const [meaning, ...warnings] = MEANINGS[row.id];
    const opened = openStored(row);
    const errors = withSeverity('error', opened).map(({ message }) => message);
    if (meaning instanceof RegExp) expect(errors).toEqual([expect.stringMatching(meaning)]);
    else expect([pythonRepr(opened.value!), ...errors]).toEqual([meaning]);
    expect(opened.problems.map(({ code }) => code).filter((code) => TAG_WARNINGS.includes(code))).toEqual(
      warnings,
    );
  });
});
