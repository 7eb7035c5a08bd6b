// An old browser cannot even parse the page's script, so this one is written in ES5 and stands alone.
(function () {
  var isSupported = false;
  try {
    isSupported =
      new RegExp('(?<=a)b').test('ab') &&
      [[].toSorted, ''.isWellFormed, URL.canParse, window.Worker].every(Boolean) &&
      CSS.supports('selector(:has(a))') &&
      CSS.supports('color', 'color-mix(in srgb, red, blue)');
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the name
  } catch (error) {
    // Whatever threw is missing.
  }
  if (isSupported) return;
  document.documentElement.setAttribute('data-unsupported', '');
  // Not DOMContentLoaded, which waits for the page's own script.
  document.addEventListener('readystatechange', function () {
    document.getElementById('unsupported').removeAttribute('hidden');
  });
})();
