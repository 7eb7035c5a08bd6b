import { CHARSETS, charsetById } from '../../codec/unwrap/charsets.ts';
import { settingFrom } from './flags.ts';

/** The character sets come with their decoders, so a name is checked only in a call that gives one. */
export function checkCharset(name: string): void {
  if (!charsetById(name))
    settingFrom(name, { type: 'choice', choices: CHARSETS.map(({ id }) => id), help: '' }, '--charset');
}
