import { int, list, nullValue, str } from '../build.ts';
import type { InstanceValue, Value } from '../model.ts';
import { argument, contents, dictFrom, first, firstText, instanceOf, textOf } from './contents.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

interface Family {
  prefix: string;
  bits: number;
  parse(text: string): bigint | undefined;
  spell(address: bigint): string;
}

function parseDotted(text: string): bigint | undefined {
  const octets = text.split('.');
  if (
    octets.length !== 4 ||
    octets.some((octet) => !/^(?:0|[1-9]\d{0,2})$/.test(octet) || Number(octet) > 255)
  )
    return undefined;
  return octets.reduce((address, octet) => (address << 8n) + BigInt(octet), 0n);
}

function parseColons(text: string): bigint | undefined {
  const hex = text.replace(/(?<=:)\d+\.[\d.]+$/, (dotted) => {
    const digits = parseDotted(dotted)?.toString(16).padStart(8, '0');
    return digits ? `${digits.slice(0, 4)}:${digits.slice(4)}` : dotted;
  });
  const halves = hex.split('::').map((half) => (half ? half.split(':') : []));
  const missing = 8 - halves.flat().length;
  if (halves.length > 2 || (halves.length === 2 ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...halves[0], ...Array<string>(missing).fill('0'), ...(halves.at(1) ?? [])];
  if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return undefined;
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

function digitsOf(address: bigint, count: number, width: number): bigint[] {
  return Array.from({ length: count }, (_, index) =>
    BigInt.asUintN(width, address >> BigInt((count - 1 - index) * width)),
  );
}

/** The first of the longest runs of zeros becomes `::`. */
function spellColons(address: bigint): string {
  const text = `:${digitsOf(address, 8, 16)
    .map((group) => group.toString(16))
    .join(':')}:`;
  const longest = (text.match(/(?::0){2,}(?=:)/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '');
  return (longest ? text.replace(`${longest}:`, '::') : text).replace(/^:(?!:)|(?<!:):$/g, '');
}

const V4: Family = {
  prefix: 'IPv4',
  bits: 32,
  parse: parseDotted,
  spell: (ip) => digitsOf(ip, 4, 8).join('.'),
};
const V6: Family = { prefix: 'IPv6', bits: 128, parse: parseColons, spell: spellColons };

function takeAddress(family: Family, given: Arguments): Contents | undefined {
  const written = argument(given, 0, 'address') ?? given.keywords.get('_ip');
  const [text, scope = textOf(given.keywords.get('_scope_id'))] = textOf(written)?.split('%') ?? [''];
  const address = written?.kind === 'int' ? BigInt(written.text) : family.parse(text);
  if (address === undefined || address >> BigInt(family.bits) !== 0n || (scope && family === V4))
    return undefined;
  return contents({ address: str(family.spell(address) + (scope ? `%${scope}` : ''), written) });
}

/** From a count of bits, or from a netmask. */
function prefixLength(family: Family, text: string): number | undefined {
  if (/^\d{1,3}$/.test(text)) return Number(text);
  const bits = family === V4 ? parseDotted(text)?.toString(2).padStart(32, '0') : undefined;
  return /^(1*)0*$/.exec(bits ?? 'none')?.[1].length;
}

/** A network has no host bits, and an interface may. */
function takeBlock(family: Family, given: Arguments, isNetwork: boolean): Contents | undefined {
  const written = argument(given, 0, 'address');
  const [text, suffix = String(family.bits), ...extra] = (textOf(written) ?? '').split('/');
  const length = prefixLength(family, suffix);
  if (length === undefined || extra.length > 0) return undefined;
  const [address, hostBits] = [family.parse(text), family.bits - length];
  if (address === undefined || hostBits < 0) return undefined;
  const host = isNetwork ? BigInt.asUintN(hostBits, address) : 0n;
  const strict = argument(given, 1, 'strict');
  if (host !== 0n && (strict?.kind !== 'bool' || strict.value)) return undefined;
  return contents({ address: str(`${family.spell(address - host)}/${length}`, written) });
}

function rowsOf(family: Family): ClassRow[] {
  const shared = { module: 'ipaddress', form: 'call', str: firstText, nearest: first } as const;
  const byText: ClassRow['pickle'] = ({ items }) => ({ reduction: { args: items } });
  const number = (value: InstanceValue): Value => int(family.parse(firstText(value).split('%')[0]) ?? 0n);
  const address: ClassRow = {
    ...shared,
    name: `${family.prefix}Address`,
    aliases: ['ip_address'],
    take: (given) => takeAddress(family, given),
    state(value) {
      const scope = firstText(value).split('%').at(1);
      const more = family === V6 && { _scope_id: scope ? str(scope) : nullValue() };
      return { slots: dictFrom({ _ip: number(value), ...more }) };
    },
    pickle: family === V6 ? byText : (value) => ({ reduction: { args: [number(value)] } }),
  };
  // The attributes of these two include whichever of their properties have been used.
  const network: ClassRow = {
    ...shared,
    name: `${family.prefix}Network`,
    aliases: ['ip_network'],
    take: (given) => takeBlock(family, given, true),
    // No library that iterates can write an address, so the first stands for them all.
    iterable: (value) =>
      list([instanceOf(address, contents({ address: str(firstText(value).split('/')[0]) }))]),
    pickle: byText,
  };
  const port: ClassRow = {
    ...shared,
    name: `${family.prefix}Interface`,
    aliases: ['ip_interface'],
    ancestors: [`ipaddress.${address.name}`],
    take: (given) => takeBlock(family, given, false),
    pickle: byText,
  };
  return [address, network, port];
}

export const ADDRESSES: ClassRow[] = [...rowsOf(V4), ...rowsOf(V6)];
