/** Quotes a word for a POSIX shell, where it needs that. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The call that does for a file what the page cannot: it indents JSON of any size. */
export function commandFor(fileName = 'FILE'): string {
  const [, stem, compression = ''] = /^(.+?)(?:\.(?!gz$)\w+)?(\.gz)?$/is.exec(fileName) ?? [];
  // A name that starts with a dash would be taken for a flag.
  const [input, output] = [fileName, `${stem}.plain.json${compression}`].map((name) =>
    shellWord(name.replace(/^-/, './-')),
  );
  return `roundtrip convert ${input} -o ${output}`;
}
