import { int, str } from '../build.ts';
import type { EnumValue, Value } from '../model.ts';
import { REGEX_FLAGS } from '../repr/regex.ts';

// The enums of the standard library, whose names settle their module and whether they are also an int or a str.

const STATUS_CODES: [first: number, names: string][] = [
  [100, 'CONTINUE SWITCHING_PROTOCOLS PROCESSING EARLY_HINTS'],
  [
    200,
    'OK CREATED ACCEPTED NON_AUTHORITATIVE_INFORMATION NO_CONTENT RESET_CONTENT PARTIAL_CONTENT MULTI_STATUS',
  ],
  [300, 'MULTIPLE_CHOICES MOVED_PERMANENTLY FOUND SEE_OTHER NOT_MODIFIED USE_PROXY'],
  [307, 'TEMPORARY_REDIRECT PERMANENT_REDIRECT'],
  [400, 'BAD_REQUEST UNAUTHORIZED PAYMENT_REQUIRED FORBIDDEN NOT_FOUND METHOD_NOT_ALLOWED NOT_ACCEPTABLE'],
  [407, 'PROXY_AUTHENTICATION_REQUIRED REQUEST_TIMEOUT CONFLICT GONE LENGTH_REQUIRED PRECONDITION_FAILED'],
  [413, 'REQUEST_ENTITY_TOO_LARGE REQUEST_URI_TOO_LONG UNSUPPORTED_MEDIA_TYPE'],
  [421, 'MISDIRECTED_REQUEST UNPROCESSABLE_ENTITY LOCKED FAILED_DEPENDENCY TOO_EARLY UPGRADE_REQUIRED'],
  [428, 'PRECONDITION_REQUIRED TOO_MANY_REQUESTS'],
  [500, 'INTERNAL_SERVER_ERROR NOT_IMPLEMENTED BAD_GATEWAY SERVICE_UNAVAILABLE GATEWAY_TIMEOUT'],
];

const STATUSES = new Map(
  STATUS_CODES.flatMap(([first, names]) =>
    names.split(' ').map((name, index) => [name, first + index] as const),
  ),
);

interface KnownEnum {
  module: string;
  /** Tells its members from those of a user's enum of the same name. */
  members: RegExp;
  /** For a member whose text does not show its value. */
  lookUp?(member: string): Value | undefined;
  isPlain?: true;
}

const ENUMS = new Map<string, KnownEnum>(
  Object.entries({
    HTTPStatus: {
      module: 'http',
      members: /^[A-Z_]+$/,
      lookUp: (member: string) => (STATUSES.has(member) ? int(STATUSES.get(member) ?? 0) : undefined),
    },
    HTTPMethod: { module: 'http', members: /^[A-Z]+$/, lookUp: (member: string) => str(member) },
    Signals: { module: 'signal', members: /^SIG/ },
    Handlers: { module: 'signal', members: /^SIG_/ },
    AddressFamily: { module: 'socket', members: /^AF_/ },
    SocketKind: { module: 'socket', members: /^SOCK_/ },
    TLSVersion: { module: 'ssl', members: /^(?:TLS|SSL)v|_SUPPORTED$/ },
    VerifyMode: { module: 'ssl', members: /^CERT_/ },
    _ParameterKind: { module: 'inspect', members: /POSITIONAL|KEYWORD/ },
    SafeUUID: { module: 'uuid', members: /^(?:safe|unsafe|unknown)$/, isPlain: true },
  }) as [string, KnownEnum][],
);

/** The member with what is known of its class, or nothing when the class is not one of these. */
export function asKnownEnum(value: EnumValue): EnumValue | undefined {
  const known = ENUMS.get(value.name);
  const { member = '', module = known?.module } = value;
  if (!known?.members.test(member) || module !== known.module) return undefined;
  const held = value.value ?? known.lookUp?.(member);
  return { ...value, module, ...(held && { value: held }), ...(!known.isPlain && { valued: 'repr-enum' }) };
}

/** `re.IGNORECASE|re.DOTALL`, from its bits. */
export function regexFlag(bits: number): Omit<EnumValue, 'kind' | 'start' | 'end'> {
  const member = REGEX_FLAGS.flatMap(({ bit, name }) => (bits & bit ? name : [])).join('|');
  return { module: 're', name: 'RegexFlag', member, value: int(bits), valued: 'repr-enum' };
}

/** A flag iterates over its bits, and each of those over itself. */
export function isFlag({ module, name, member, flag }: EnumValue): boolean {
  return flag === true || (module === 're' && name === 'RegexFlag') || (member?.includes('|') ?? false);
}

/** The repr of a member of the two classes that have one of their own. */
export function ownEnumRepr({ module, name, member = '' }: EnumValue): string | undefined {
  if (module === 're' && name === 'RegexFlag') return member.replace(/\w+/g, 're.$&');
  return module === 'http' && name === 'HTTPMethod' ? `<${name}.${member}>` : undefined;
}
