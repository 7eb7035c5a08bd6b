import { CHARSETS, charsetById } from '../../codec/unwrap/bytes/charsets.ts';
import { settingFrom } from './flags.ts';

/** The declaration cannot list the character sets, which come with their decoders. May throw a `WrongCall`. */
export function checkCharset({ charset: name }: { charset?: string }): void {
  if (name !== undefined && !charsetById(name))
    settingFrom(name, { type: 'choice', choices: CHARSETS.map(({ id }) => id), help: '' }, '--charset');
}
