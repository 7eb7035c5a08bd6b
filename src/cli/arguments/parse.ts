import { parseArgs } from 'node:util';
import type { WriteOptions } from '../../codec/encodings/options.ts';
import type { ReadOptions } from '../../codec/read/options.ts';
import { plural } from '../../codec/value/strings.ts';
import { WrongCall } from '../failures.ts';
import { COMMANDS, SERVE, type Command, type CommandName, type OwnSettings } from './commands.ts';
import { didYouMean, flagName, settingFrom, type Flag } from './flags.ts';

/** What the words of a call ask for. It is plain data, so that it can be handed to another process. */
export interface Call {
  /** Absent when the page is to be served. */
  name?: CommandName;
  operands: string[];
  own: OwnSettings;
  /** Only what was given. */
  reading: ReadOptions;
  writing: WriteOptions;
}

type Group = keyof Command['flags'];

/** One way to spell a flag. */
interface Spelling {
  group: Group;
  option: string;
  flag: Flag;
  isNegation?: true;
}

/** Only a switch that is left to the library when unset can be turned off. */
export const canNegate = (flag: Flag, group: Group): boolean =>
  flag.type === 'flag' && group !== 'own' && flag.default === undefined;

function spellingsOf({ flags }: Command): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>();
  for (const group of Object.keys(flags) as Group[]) {
    for (const [option, flag] of Object.entries(flags[group] ?? {})) {
      spellings.set(flagName(option), { group, option, flag });
      if (canNegate(flag, group))
        spellings.set(`no-${flagName(option)}`, { group, option, flag, isNegation: true });
    }
  }
  return spellings;
}

export function commandNameIn([first]: readonly string[]): CommandName | undefined {
  return Object.hasOwn(COMMANDS, first) ? (first as CommandName) : undefined;
}

function unknownFlag(spelled: string, known: Map<string, Spelling>): WrongCall {
  const name = spelled.replace(/^-+/, '');
  const owners = Object.entries<Command>(COMMANDS).filter(([, command]) => spellingsOf(command).has(name));
  const advice =
    owners.length > 0 && !known.has(name)
      ? ` It follows ${owners.map(([owner]) => `"roundtrip ${owner}"`).join(' or ')}.`
      : didYouMean(name, [...known.keys()], '--');
  return new WrongCall(`"${spelled}" is not an option of this command.${advice}`);
}

function checkOperands({ name, operands }: Call, { operands: [least, most] }: Command): void {
  if (operands.length >= least && operands.length <= most) return;
  if (name) throw new WrongCall(`${name} takes ${plural(most, 'file')}, but got ${operands.length}.`);
  const names = Object.keys(COMMANDS);
  const advice = didYouMean(operands[0], names) || ` The commands are ${names.join(', ')}.`;
  throw new WrongCall(`"${operands[0]}" is not an option or a command.${advice}`);
}

/** May throw a `WrongCall`, though not once help or the version is asked for. */
export function parseCall(args: readonly string[]): Call {
  if (args[0] === 'help') return parseCall([...args.slice(1), '--help']);
  const name = commandNameIn(args);
  const command: Command = name ? COMMANDS[name] : SERVE;
  const spellings = spellingsOf(command);
  const words = args.slice(name ? 1 : 0);
  const options = [...spellings].map(([long, { flag }]) => [
    long,
    { type: flag.type === 'flag' ? 'boolean' : 'string', ...(flag.short && { short: flag.short }) },
  ]);
  const { tokens, values, positionals } = parseArgs({
    args: words,
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });

  const given: Record<Group, Record<string, unknown>> = {
    own: {},
    reading: {},
    writing: {},
  };
  const call = { name, operands: positionals, ...given } as Call;
  const take = (token: (typeof tokens)[number] & { kind: 'option' }): void => {
    const { rawName, value, inlineValue } = token;
    const spelling = spellings.get(token.name);
    const [word] = words[token.index].split('=');
    // `-compact` is a slip, and not `-c -o mpact`.
    if (!spelling || spellings.has(word.slice(1))) throw unknownFlag(word, spellings);
    const { group, option, flag, isNegation } = spelling;
    const isAnotherFlag = !inlineValue && /^--?[a-z]/i.test(value ?? '');
    const text = flag.type === 'flag' ? (value ?? 'true') : isAnotherFlag ? undefined : value;
    const setting = settingFrom(text, flag, rawName, given[group][option] ?? flag.pageDefault);
    given[group][option] = isNegation ? !setting : setting;
  };
  const isAsking = Boolean(values.help || values.version);
  for (const token of tokens)
    if (token.kind === 'option' && (!isAsking || /^(?:help|version|to)$/.test(token.name))) take(token);
  if (!isAsking) checkOperands(call, command);
  return call;
}
