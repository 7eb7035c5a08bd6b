// Texts with a place for a secret wherever one can stand. Each `@` and letter is a secret of that kind:
// a Word, a Number, a Short number, a Float, a Date, a Uuid, an Object id, Base64, or a word that is not ASCII (X).

export const SECRET_TEXTS: readonly string[] = [
  '{"name": "@W @W", "id": @N, "sum": -@F, "at": "@DT10:20:30Z", "ids": ["@U", "@O"], "city": "@X", "key": "@B"}',
  '{"a": "@W", "a": "@W", "url": "https://@W.example/@W?token=@B#@N", "path": "C:\\\\@W\\\\@W"}',
  '{"shape": [@N], "offset": @N, "dtype": "@W", "type": "@W", "meta": {"values": ["@W"]}, "year": @N}',
  '{"body": "{\\"user\\": \\"@W\\", \\"inner\\": \\"[\\\\\\"@W\\\\\\", @N]\\"}", "cut": "{\\"a\\": \\"@W"}',
  '{"a": "@W" "b": @W, c: \'@W\', "d": [@N @N,], "e": ObjectId("@O"), "f": “@W”} @W @W',
  '{"a": "@W"}\n{"a": @N}\n@W went wrong for @W\n{"a": "@D"}',
  '// @W\n{a: \'@W\', /* @W: @N */ b: +@F, c: 0x@O, // "@W"\n}',
  "{'a': '@W', 'n': Decimal('@F'), 'u': UUID('@U'), 'b': b'@W\\xff', 'p': PosixPath('/@W/@W'), @N: {'@W', '@W'}}",
  "[<User: @W @W>, <Level.@W: '@W'>, User(name='@W', id=@N), Wrapper('@W'), re.compile('@W+'), ValueError('@W')]",
  "{'q': <QuerySet [<Order: @W (@N)>]>, 'h': <Headers {'a': '@W'}>, 'x': <@W @N>, 'bare': @W, 'ts': Timestamp('@D')}",
  '[Box(length=@S, shape=(@S, @S), maxlen=@S), Lease(offset=timedelta(days=@S)), Wrapper(range(@N))]',
  "{'rows': array([@N, @N]), 's': array(['@W'], dtype='<U12'), 'cut': array([@F, ..., @F])}",
  '     name     id\n0  @W  @N\n1  @W  @N',
  '# @W\nclass User:\n    """@W"""\n    def __init__(self, name="@W"):\n        self.name = name  # @N\nunused = {"@W": @N}\nif False:\n    print(f"@W {unused} @W")\nUser(\'@W\' + r\'@W\')',
  ">>> token = '@B'\n>>> print(token)\n@W @W\n>>> {'n': @N}\n{'n': @N}",
  'const unused = `@W ${1} @W`; // @W\nfunction f() { return /@W/g.test("@W") }\nexport default { a: "@W", b: @Nn, c: new Date("@D"), d: new URL("https://@W.example") };',
  "{ a: Symbol(@W), m: Map(1) { @N => '@W' }, at: @DT01:02:03.004Z, r: /@W/i, u: URLSearchParams { 'a' => '@W' } }",
  "Error: @W failed for @N\n    at run (/home/@W/@W.js:1:2) {\n  code: '@W'\n}",
  'shop> db.users.find({ name: "@W" })\n[{ _id: ObjectId("@O"), n: NumberLong("@N"), at: ISODate("@D"), b: BinData(0, "@B") }]',
  '# @W\nname: @W @W # @W\nid: @N\nbase: &@W\n  at: @D\nagain: "@W"\ntext: |\n  @W: @W\n  # @W\nb: !!binary @B\nlist:\n  - @X\n',
  '{ jsn_vars: { v: "@W", unused: @N }, a: "${v}/@W", b<windows>: @W, b: @W // @W\n}',
  '[]\n    {}\n        name: @W @W\n        # @W\n        text = @W\n          @W\n',
  '#<User id: @N, name: "@W", role: :@W, at: @D 10:20:30 UTC, other: #<Thing @W>>',
  "array ('a' => '@W', 'b' => @N, 'c' => $@W) // @W",
  'User(name=@W @W, id=@N, tags=[@W, @W], at=@D)',
  '{name: @W @W, id: @N, inner: {city: @X}}',
  'Dear @W, your card @N ends on @D. "@W": @W(@W)',
  'name,id\n@W,@N\n@W,@N',
  '<user name="@W"><id>@N</id></user>',
  '[db]\npassword = "@W"\nport = @N',
  '{"a": {"$oid": "@O"}, "b": {"$date": "@DT01:02:03Z"}, "c": {"$binary": {"base64": "@B", "subType": "00"}}, "d": {"$numberLong": "@N"}, "e": {"$regex": "@W", "$options": "i"}, "f": {"$oid": "@W"}}',
  '{"py/object": "shop.User", "name": "@W", "b": {"py/b64": "@B"}, "me": {"py/id": 0}, "d": {"py/reduce": [{"py/type": "decimal.Decimal"}, {"py/tuple": ["@F"]}]}, "r": {"py/repr": "m/m.f(\'@W\')"}, "offset": @N}',
  '[{"__class__": "UUID", "__value__": {"hex": "@U"}}, {"__class__": "set", "__value__": ["@W", @N]}, {"__class__": "date", "__value__": "@D"}]',
  '{"json://@N": 1, "json://{\\"py/tuple\\": [\\"@W\\"]}": {"py/set": ["@W"]}}',
  '{"__ndarray__": [@N, @N], "dtype": "int64", "shape": [2], "extra": "@W"}',
  '{"json": {"a": "@N", "s": ["@W"], "meta": "@W"}, "meta": {"values": {"a": ["bigint"], "s": ["set"]}, "v": 1}}',
  '[{"a": 1, "b": 2, "c": 3}, ["BigInt", "@N"], "@W", ["Set", 4], @N, "@W"]',
  '[{"a": "1", "self": "0", "n": @N}, "@N"]',
  '{"pk": {"S": "@W"}, "n": {"N": "@F"}, "b": {"B": "@B"}, "ss": {"SS": ["@W", "@W"]}}',
];

const base64 = (text: string): string => Buffer.from(text).toString('base64');
const base64url = (text: string): string => Buffer.from(text).toString('base64url');

/** Each gets a text and a secret of its own. */
export const WRAPPINGS: readonly ((text: string, secret: string) => string)[] = [
  (text) => text,
  (text, secret) => `2030-01-02 03:04:05 INFO [${secret}] got ${text}`,
  (text, secret) => `curl https://${secret}.example -H 'Authorization: ${secret}' -d '${text}'`,
  (text, secret) => `HTTP/1.1 200 OK\r\nSet-Cookie: ${secret}\r\n\r\n${text}`,
  (text, secret) => `Ask ${secret}:\n\n\`\`\`\n${text}\n\`\`\`\nThanks, ${secret}`,
  (text, secret) => `${base64url('{"alg":"HS256"}')}.${base64url(text)}.${secret}`,
  (text) => base64(text),
  (text) => encodeURIComponent(text),
  (text) => JSON.stringify(text),
];
