/** A prompt with its command, such as `shop> db.items.find()` or `rs0:PRIMARY> it`, and its further lines. */
export const PROMPT =
  /(?<![^\r\n])(?:\w[\w:[\] .-]{0,99}|\[[a-z][\w: -]{0,40}\] [\w-]{1,64})?>(?= |$).*(?:\r?\n\.\.\. .*)*/m;
export const MORE_RESULTS = /(?<![^\r\n])(?:Type "it" for more|has more$)/m;

/** A Mongo shell's session, whose prompts that syntax knows. */
export const SHELL_QUERY = /^[\w:[\] .-]{0,99}> db\./m;
