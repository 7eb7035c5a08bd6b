import { excerpt, restore, VERSION, type Restored } from '../stored/stored-document.ts';
import { FOCUS_CHOICES, type Focus } from './focus.ts';

/** How the page is shown, whatever document it holds. */
export interface View {
  embed: boolean;
  presentation: boolean;
}

export type LinkTarget =
  | { kind: 'none' }
  | { kind: 'packed'; version: number; packed: string }
  | { kind: 'written'; restored: Restored }
  | { kind: 'example'; id: string };

export interface Fragment {
  target: LinkTarget;
  view: View;
  focus?: Focus;
  /** The parameters other than the view's and the focus's, as written. */
  documentPart: string;
  warnings: string[];
}

const ESCAPES = /(?:%[0-9a-f]{2})+/gi;
const STRAY_PERCENT = /%(?![0-9a-f]{2})/i;

/** Unlike a form's decoding, it leaves `+` a plus. Whatever is not a valid escape is kept or marked. */
function percentDecode(text: string, warnings: string[]): string {
  try {
    return decodeURIComponent(text);
  } catch {
    const repair = STRAY_PERCENT.test(text)
      ? 'A “%” that starts no escape was kept as it is; write it as %25.'
      : 'Bytes that are not UTF-8 are shown as �.';
    warnings.push(`This link’s percent-encoding is damaged. ${repair}`);
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    return text.replace(ESCAPES, (run) =>
      decoder.decode(Uint8Array.from(run.slice(1).split('%'), (digits) => parseInt(digits, 16))),
    );
  }
}

const FOCUS_NAMES = Object.keys(FOCUS_CHOICES) as (keyof Focus)[];

function readFocus(takeText: (name: string) => string | undefined, warnings: string[]): Focus | undefined {
  const members = FOCUS_NAMES.flatMap((name) => {
    const text = takeText(name);
    if (!text) return [];
    const choices = FOCUS_CHOICES[name];
    if (choices.length === 0) return [[name, text]];
    // A link at the end of a sentence takes its full stop along.
    const word = text.replace(/[.,;:!?)]+$/, '').toLowerCase();
    const choice = choices.find((known) => known?.toLowerCase() === word);
    if (choice) return [[name, choice]];
    const known = choices.join(', ').toLowerCase();
    warnings.push(`This link’s “${name}=${excerpt(text)}” is left out: it must be one of ${known}.`);
    return [];
  });
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

function focusParameters(focus: Focus): string[] {
  return FOCUS_NAMES.flatMap((name) => {
    // `encodeURIComponent` throws on half a surrogate pair.
    const text = focus[name]?.toWellFormed();
    if (!text) return [];
    return `${name}=${FOCUS_CHOICES[name].length > 0 ? text.toLowerCase() : encodeURIComponent(text)}`;
  });
}

/** Reads an address's fragment, with or without its `#`. Of two parameters with one name, the first counts. */
export function parseFragment(hash: string): Fragment {
  const warnings: string[] = [];
  const parameters = hash
    .replace(/^#/, '')
    .split('&')
    .filter((parameter) => parameter !== '')
    .map((parameter) => ({ name: parameter.split('=', 1)[0], parameter }));

  const take = (wanted: RegExp): string | undefined => {
    const index = parameters.findIndex(({ parameter }) => wanted.test(parameter));
    if (index < 0) return undefined;
    const [{ name, parameter }] = parameters.splice(index, 1);
    return parameter.slice(name.length + 1);
  };
  const takeText = (name: string): string | undefined => {
    const value = take(new RegExp(`^${name}=`));
    return value && percentDecode(value, warnings);
  };

  const view = {
    embed: take(/^embed(=1)?$/) !== undefined,
    presentation: take(/^size=presentation$/) !== undefined,
  };
  const focus = readFocus(takeText, warnings);

  const untaken = (): string => parameters.map(({ parameter }) => parameter).join('&');
  const documentPart = untaken();

  const readTarget = (): LinkTarget => {
    const text = takeText('input');
    if (text !== undefined) {
      const input = { text, syntax: takeText('syntax') };
      const stored = { version: VERSION, input, exact: takeText('exact'), compat: takeText('compat') };
      return { kind: 'written', restored: restore(stored, 'link') };
    }
    const version = parameters.find(({ name }) => /^v\d*$/.test(name))?.name.slice(1);
    if (version !== undefined)
      return { kind: 'packed', version: Number(version), packed: take(/^v\d*(=|$)/) ?? '' };
    const id = takeText('example');
    return id === undefined ? { kind: 'none' } : { kind: 'example', id };
  };

  const target = readTarget();
  if (parameters.length > 0) {
    const advice = target.kind === 'written' ? ' An “&” in the input has to be written as %26.' : '';
    warnings.push(`Part of this link was not understood, and is left out: “${excerpt(untaken())}”.${advice}`);
  }
  return { target, view, focus, documentPart, warnings };
}

/** The fragment, with its `#` unless it is empty, for a document's parameters and a view. */
export function formatFragment(
  documentPart: string,
  { embed, presentation }: View,
  focus: Focus = {},
): string {
  // The view comes first, so that a link that is cut short keeps it.
  const parameters = [
    embed && 'embed=1',
    presentation && 'size=presentation',
    ...focusParameters(focus),
    documentPart,
  ];
  const fragment = parameters.filter(Boolean).join('&');
  return fragment && `#${fragment}`;
}
