/** Monaco's hovers take only Markdown. Inside a fence that the text cannot close, all of it stays text. */
export function literalMarkdown(text: string): { value: string } {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return { value: `${fence}plaintext\n${text}\n${fence}` };
}
