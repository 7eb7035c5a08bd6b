const UNTITLED = 'Open in Roundtrip';

const oneLine = (title: string): string => title.replace(/\s+/g, ' ').trim();

export function markdownLink(link: string, title: string): string {
  const text = oneLine(title).replace(/[\\`*_[\]<>&|~$]/g, '\\$&') || UNTITLED;
  const destination = link.replace(/[()<>\\| ]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${text}](${destination})`;
}

export function iframeElement(link: string, title: string): string {
  const attribute = (text: string): string =>
    text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return (
    `<iframe src="${attribute(link)}" title="${attribute(oneLine(title) || 'Roundtrip')}" ` +
    'width="100%" height="480" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>'
  );
}
