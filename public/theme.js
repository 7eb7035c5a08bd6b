// Runs before the first paint, so the page never flashes the wrong theme. src/ui/theme.svelte.ts takes over.
{
  let choice = null;
  try {
    // An embedded page touches no storage.
    if (/[#&]embed(=1)?(&|$)/.test(location.hash)) document.documentElement.dataset.embed = '';
    else choice = localStorage.getItem('roundtrip.theme');
  } catch {
    // Storage is blocked: follow the system.
  }
  const dark =
    choice === 'dark' || (choice !== 'light' && matchMedia('(prefers-color-scheme: dark)').matches);
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}
