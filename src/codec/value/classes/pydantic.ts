import { str } from '../build.ts';
import { toUtf8 } from '../bytes.ts';
import type { InstanceValue } from '../model.ts';
import { bytesRepr, stringRepr } from '../strings.ts';
import {
  argument,
  contents,
  dictFrom,
  fieldsDict,
  first,
  firstText,
  instanceOf,
  rowsNamed,
  stateless,
  taking,
  takingOne,
  textOf,
} from './contents.ts';
import type { Arguments, ClassRow, Contents } from './row.ts';

/** pydantic follows the same standard as `URL`, and so adds a `/` after a bare host. */
function takeUrl(given: Arguments): Contents | undefined {
  const written = argument(given, 0, 'url');
  const url = written?.kind === 'instance' ? firstText(written) : textOf(written);
  if (url === undefined || given.positional.length > 1) return undefined;
  if (URL.canParse(url)) return contents({ url: str(new URL(url).href, written) });
  return /^[\w+]+:\/\/.*,/.test(url) ? contents({ url: str(url, written) }) : undefined;
}

const url = { form: 'call', isCommonName: true, take: takeUrl, str: firstText, nearest: first } as const;

function coreUrl(name: string): ClassRow {
  const pickle: ClassRow['pickle'] = ({ items }) => ({ newArguments: items });
  return {
    ...url,
    module: 'pydantic_core._pydantic_core',
    name,
    state: stateless,
    pickle,
    source: { from: 'pydantic_core' },
  };
}

function urlsAround(core: ClassRow, ancestor: string, names: string): ClassRow[] {
  return rowsNamed(names, {
    ...url,
    module: 'pydantic.networks',
    ancestors: [`pydantic.networks.${ancestor}`],
    state: ({ fields, items }) => ({ attributes: dictFrom({ _url: instanceOf(core, { fields, items }) }) }),
  });
}

const [ONE_HOST, MANY_HOSTS] = [coreUrl('Url'), coreUrl('MultiHostUrl')];

/** The repr hides the secret, so the state is not known. */
function secret(name: string, kind: 'str' | 'bytes'): ClassRow {
  const stars = ({ items: [held] }: Contents): string =>
    (held.kind === 'bytes' ? held.data : (textOf(held) ?? '')).length > 0 ? '**********' : '';
  const spelled = (value: Contents, quote: (text: string) => string): string =>
    kind === 'str' ? quote(stars(value)) : bytesRepr(toUtf8(stars(value)));
  return {
    module: 'pydantic.types',
    name,
    form: 'call',
    take: takingOne('secret_value', kind),
    repr: (_, value) => `${name}(${spelled(value, stringRepr)})`,
    str: (value) => spelled(value, String),
    nearest: (value) => str(stars(value)),
  };
}

function mailbox({ items }: InstanceValue): string {
  const [name = '', email] = items.map(textOf);
  return `${name.includes('@') ? `"${name}"` : name} <${email}>`;
}

export const PYDANTIC: ClassRow[] = [
  ONE_HOST,
  MANY_HOSTS,
  ...urlsAround(
    ONE_HOST,
    'AnyUrl',
    `AnyUrl AnyHttpUrl HttpUrl AnyWebsocketUrl WebsocketUrl FileUrl FtpUrl AmqpDsn RedisDsn KafkaDsn MySQLDsn
    MariaDBDsn CockroachDsn ClickHouseDsn SnowflakeDsn`,
  ),
  ...urlsAround(MANY_HOSTS, '_BaseMultiHostUrl', 'PostgresDsn MongoDsn NatsDsn'),
  {
    module: 'pydantic_core',
    name: 'PydanticUndefinedType',
    printedAs: 'PydanticUndefined',
    form: 'constant',
    state: stateless,
    pickle: 'untold',
  },
  secret('SecretStr', 'str'),
  secret('SecretBytes', 'bytes'),
  {
    module: 'pydantic.networks',
    name: 'NameEmail',
    form: 'call',
    positional: 0,
    take: taking('name', 'email'),
    state: (value) => ({ slots: fieldsDict(value) }),
    str: mailbox,
    nearest: (value) => str(mailbox(value)),
  },
];
