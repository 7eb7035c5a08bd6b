import type { Encoding } from '../../codec/encodings/engine/encoding.ts';
import { isObject, isText } from '../../codec/value/options.ts';
import { COMMANDS, SERVE, type Command, type CommandName } from './commands.ts';
import { flagName, type Flag } from './flags.ts';
import { canNegate } from './parse.ts';

const WIDTH = 100;
const COLUMN = 30;

const HEADINGS: Record<keyof Command['flags'], string> = {
  own: 'Options',
  reading: 'Reading',
  writing: 'Writing',
};

const PLACEHOLDERS: Record<string, string> = { count: 'N', pair: 'XY', choice: 'ID', flags: 'A,B' };

function row(term: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  const margin = `\n${' '.repeat(COLUMN)}`;
  const head = `  ${term}`;
  return (
    (head.length < COLUMN - 1 ? head.padEnd(COLUMN) : head + margin) +
    lines.join(margin).replaceAll('\u00a0', ' ')
  );
}

function placeholderOf({ type, placeholder, choices }: Flag): string {
  if (placeholder) return placeholder;
  if (type === 'texts-by-name' || (!isText(type) && type.fits({}))) return 'NAME=VALUE';
  return isText(type) ? (PLACEHOLDERS[type] ?? (choices ? 'ID' : 'TEXT')) : 'JSON';
}

function explain({ help, choices, pageDefault, default: fallback, type }: Flag): string {
  const usual = pageDefault ?? fallback;
  const shown = isObject(usual)
    ? Object.entries(usual)
        .map((pair) => pair.join('='))
        .join(' ')
    : [usual || []].flat().join('');
  const among = choices && `${type === 'flags' ? 'Any' : 'One'} of: ${choices.join(', ')}.`;
  return [help, among, shown && `Default:\u00a0${shown}`].filter(Boolean).join(' ');
}

function flagSections({ flags }: Command): string[] {
  return (Object.keys(flags) as (keyof typeof flags)[]).map((group) => {
    const rows = Object.entries(flags[group] ?? {}).map(([option, flag]) => {
      const long = `--${canNegate(flag, group) ? '[no-]' : ''}${flagName(option)}`;
      const value = flag.type === 'flag' ? '' : ` ${placeholderOf(flag)}`;
      return row(`${flag.short ? `-${flag.short}, ` : '    '}${long}${value}`, explain(flag));
    });
    return [`${HEADINGS[group]}:`, ...rows].join('\n');
  });
}

function exampleSection(examples: Command['examples']): string {
  return ['Examples:', ...examples.map(([call, effect]) => `  # ${effect}\n  ${call}`)].join('\n');
}

function librarySection(encoding: Encoding | undefined): string {
  if (!encoding) return 'With --to ID, this text also lists what --library takes for that encoding.';
  const rows = Object.entries(encoding.libraryOptions ?? {}).map(([name, option]) =>
    row(`${name}=${option.type === 'flag' ? 'true|false' : placeholderOf(option)}`, explain(option)),
  );
  return [`--library, for ${encoding.label}:`, ...(rows.length > 0 ? rows : ['  It has no options.'])].join(
    '\n',
  );
}

function overview(): string[] {
  const commands = Object.entries<Command>(COMMANDS);
  const usages = commands.map(([name, { usage }]) => `       roundtrip ${name} ${usage}`);
  return [
    [`Usage: roundtrip ${SERVE.usage}`, ...usages].join('\n'),
    [
      'Commands:',
      row('(none)', SERVE.summary),
      ...commands.map(([name, { summary }]) => row(name, summary)),
    ].join('\n'),
    ...flagSections(SERVE),
    exampleSection(commands.flatMap(([, { examples }]) => examples.slice(0, 2))),
    '"roundtrip convert --help" and the like list each command’s options.',
  ];
}

/** `encoding` is the one that `--to` names, whose own arguments are then listed. */
export function helpText(name: CommandName | undefined, encoding?: Encoding): string {
  if (!name) return `${overview().join('\n\n')}\n`;
  const command: Command = COMMANDS[name];
  const sections = [
    `Usage: roundtrip ${name} ${command.usage}`,
    `${command.summary}\nThe file - is standard input. A wrong call exits with 2.`,
    exampleSection(command.examples),
    ...flagSections(command),
    ...(command.flags.writing ? [librarySection(encoding)] : []),
  ];
  return `${sections.join('\n\n')}\n`;
}
