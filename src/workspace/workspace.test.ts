import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EDITABLE_LENGTH } from '../../worker/limits.ts';
import type { Connection } from './connection.ts';
import { WELCOME_DOCUMENT } from './document.ts';
import { FakeBrowser } from './drafts/testing/browser.ts';
import { pack } from './links/packed.ts';
import { Playground } from './playground.svelte.ts';
import { FULL_DOCUMENT, withText } from './stored/testing/documents.ts';
import { writeWorkspaceFile } from './stored/workspace-file.ts';
import { Workspace } from './workspace.svelte.ts';

const never = () => new Promise<never>(() => undefined);
const silentWorker = () => ({ api: { catalog: never }, analyse: never, close() {} }) as unknown as Connection;
const pause = (ms = 500) => vi.advanceTimersByTimeAsync(ms);

let browser: FakeBrowser;

beforeEach(() => {
  vi.useFakeTimers();
  browser = new FakeBrowser();
});
afterEach(() => vi.useRealTimers());

async function openTab(hash = '', remembered?: string, crashes = false) {
  const storage = browser.tab(remembered);
  const playground = new Playground(silentWorker);
  const address = {
    hash,
    fragment: () => address.hash,
    set: (to: string) => (address.hash = to),
    reload: vi.fn(),
  };
  const useStorage = vi.fn(() => storage);
  const workspace = new Workspace(playground, address, useStorage);
  await workspace.start();
  await pause(1);
  if (!crashes) workspace.drafts?.finishOpening();
  const tab = {
    playground,
    workspace,
    address,
    useStorage,
    text: () => playground.document.input.content,
    notices: () => workspace.notices.shown.map(({ text }) => text).join(' '),
    drafts: async () => (await workspace.drafts!.list()).map(({ preview }) => preview),
    key: (content: string) => playground.updateInput('input', { content }),
    async type(content: string) {
      tab.key(content);
      await pause();
    },
    async go(to: string) {
      address.hash = to;
      await workspace.followAddress();
    },
    close() {
      // A closing page gets no time for the database.
      storage.database.save = never;
      workspace.drafts!.rescue();
      storage.tabs.release();
    },
    duplicate: () => openTab(address.hash, storage.tabs.remembered),
    reload() {
      tab.close();
      return tab.duplicate();
    },
  };
  return tab;
}

describe('drafts', () => {
  test('a first visit shows the welcome, and stores nothing', async () => {
    const tab = await openTab();
    await pause();
    expect(tab.playground.document).toBe(WELCOME_DOCUMENT);
    expect(browser.saved.size).toBe(0);
  });

  test('a version 1 draft opens for ever', async () => {
    const summary = { id: 'a', editedAt: 1, name: 'a.json', preview: '', size: 3 };
    const input = { bytes: new Uint8Array([91, 49, 93]), fileName: 'a.json', syntax: 'json5' };
    const stored = { version: 1, input, other: { text: '2' }, output: { layout: 4 }, exact: 'jsonte' };
    browser.saved.set('a', { summary, stored });
    const tab = await openTab();
    expect(tab.playground.document).toMatchObject({
      input: { content: input.bytes, fileName: 'a.json', syntax: 'json5' },
      other: { content: '2' },
      output: { exact: { layout: 4 }, compat: { layout: 4 } },
      exact: 'jsonte',
      releases: 'legacy',
    });
    expect(tab.notices()).toBe('');
  });

  test('a version 2 draft opens for ever', async () => {
    const summary = { id: 'a', editedAt: 1, name: 'a.json', preview: '', size: 3 };
    const input = { bytes: new Uint8Array([91, 49, 93]), fileName: 'a.json' };
    const settings = { numbers: 'float', library: { json: { skipkeys: true } }, classes: { User: 'model' } };
    browser.saved.set('a', {
      summary,
      stored: { version: 2, input, output: { compat: { layout: 4 } }, ...settings },
    });
    const tab = await openTab();
    expect(tab.playground.document).toMatchObject({
      input: { content: input.bytes, fileName: 'a.json' },
      output: { exact: { layout: 2 }, compat: { layout: 4 } },
      releases: 'current',
      ...settings,
    });
    expect(tab.notices()).toBe('');
  });

  test('a reload right after a keystroke keeps it, in the same draft', async () => {
    const first = await openTab();
    await first.type('a');
    first.key('ab');
    const second = await first.reload();
    expect(second.text()).toBe('ab');
    await second.type('abc');
    expect(await second.drafts()).toEqual(['abc']);
    expect(browser.shelved.size).toBe(0);
  });

  test('the last keystroke of a closed tab reaches the database at the next visit', async () => {
    const first = await openTab();
    first.key('a');
    first.close();
    expect((await openTab()).text()).toBe('a');
    expect([browser.saved.size, browser.shelved.size]).toEqual([1, 0]);
  });

  test.each(['new', 'duplicated'])('a %s tab leaves the first one’s work alone', async (kind) => {
    const first = await openTab();
    await first.type('one');
    const second = await (kind === 'new' ? openTab() : first.duplicate());
    expect(second.text()).toBe('one');
    await second.type('two');
    expect((await first.reload()).text()).toBe('one');
    expect((await second.reload()).text()).toBe('two');
  });

  test('clearing deletes every draft but another tab’s', async () => {
    const first = await openTab();
    await first.type('one');
    const second = await openTab();
    await second.type('two');
    second.workspace.openBlank();
    second.key('three');
    await second.workspace.drafts!.remove();
    await pause();
    expect(await second.drafts()).toEqual(['one']);
  });

  test('opening another document keeps text typed the moment before', async () => {
    const tab = await openTab();
    tab.key('mine');
    tab.playground.open(withText('file'));
    await pause();
    expect((await tab.drafts()).sort()).toEqual(['file', 'mine']);
  });

  test('a listed draft opens, and takes the edits', async () => {
    const tab = await openTab();
    await tab.type('mine');
    await tab.workspace.openExample('cycle');
    await tab.workspace.openDraft((await tab.workspace.drafts!.list())[0].id);
    await pause();
    expect([tab.text(), tab.address.hash, tab.workspace.example]).toEqual(['mine', '', undefined]);
    await tab.type('still mine');
    expect(await tab.drafts()).toEqual(['still mine']);
  });

  test('a draft from a newer version is never written over', async () => {
    const summary = { id: 'a', editedAt: 1, name: '', preview: '7', size: 1 };
    browser.saved.set('a', { summary, stored: { version: 3, input: { text: '7' } } });
    const tab = await openTab('', 'a');
    expect(tab.notices()).toContain('newer version');
    await tab.type('8');
    expect(await tab.drafts()).toEqual(['8', '7']);
  });

  test('only the 50 newest are kept, and no old blank ones', async () => {
    const tab = await openTab();
    for (let count = 1; count <= 53; count++) {
      tab.workspace.openBlank();
      await tab.type(count === 40 ? '' : String(count));
    }
    expect(browser.saved.size).toBe(50);
    expect((await tab.drafts()).at(-1)).toBe('3');
  });

  test('a large document is stored only in a pause', async () => {
    const tab = await openTab();
    for (let count = 0; count < 10; count++) await tab.type('a'.repeat(2_000_000 + count));
    expect(browser.saved.size).toBe(0);
    await pause(2000);
    expect(browser.saved.size).toBe(1);
  });

  test('a huge one is not stored, says so, and holds the page back from closing', async () => {
    const tab = await openTab();
    tab.key('a'.repeat(EDITABLE_LENGTH + 1));
    await pause(3000);
    expect([browser.saved.size, tab.workspace.drafts!.rescue()]).toEqual([0, false]);
    expect(tab.notices()).toContain('not saved as a draft');
    await tab.type('small');
    expect(tab.notices()).toBe('');
  });

  test('a huge one is set aside when others are opened, and can be gone back to', async () => {
    const tab = await openTab();
    tab.key('a'.repeat(EDITABLE_LENGTH + 1));
    await tab.go('#input=1');
    tab.workspace.openBlank();
    tab.workspace.reopenSetAside();
    expect([tab.text().length, tab.workspace.setAside]).toEqual([EDITABLE_LENGTH + 1, undefined]);
  });

  test('a huge file is not held on to, unless text was typed beside it', async () => {
    const { playground, workspace } = await openTab();
    const content = new Uint8Array(EDITABLE_LENGTH + 1);
    playground.updateInput('input', { content });
    workspace.openBlank();
    expect(workspace.setAside).toBeUndefined();
    playground.updateInput('input', { content });
    playground.updateInput('other', { content: 'typed' });
    expect(workspace.drafts!.rescue()).toBe(false);
    workspace.openBlank();
    expect(workspace.setAside?.other.content).toBe('typed');
  });

  test.each([
    ['SecurityError', 'blocked'],
    ['QuotaExceededError', 'full'],
  ])('on a %s it says "%s", keeps the text in memory and catches up later', async (name, word) => {
    browser.failure = new DOMException('', name);
    browser.shelfWorks = false;
    const tab = await openTab();
    await tab.type('mine');
    await tab.workspace.openExample('cycle');
    expect(tab.notices()).toContain(word);
    expect(await tab.drafts()).toEqual(['mine']);
    expect(tab.workspace.drafts!.rescue()).toBe(false);
    browser.failure = undefined;
    await tab.type('more');
    expect([browser.saved.size, tab.notices()]).toEqual([2, '']);
  });

  test('the page opens even if storage never answers', async () => {
    const storage = browser.tab();
    storage.database.list = never;
    const playground = new Playground(silentWorker);
    const address = { fragment: () => '', set() {}, reload() {} };
    await Promise.all([new Workspace(playground, address, () => storage).start(), pause(2000)]);
    expect(playground.document).toBe(WELCOME_DOCUMENT);
  });
});

describe('links', () => {
  test.each(['#input=7', `#${pack(withText('7'))}`, '#example=cycle'])(
    '%s makes no draft until it is edited, and then leaves the address',
    async (hash) => {
      const tab = await openTab();
      await tab.type('mine');
      await tab.go(hash);
      await pause();
      expect([tab.address.hash, await tab.drafts()]).toEqual([hash, ['mine']]);
      await tab.type('edited');
      expect([tab.address.hash, await tab.drafts()]).toEqual(['', ['edited', 'mine']]);
      expect((await tab.reload()).text()).toBe('edited');
    },
  );

  test('going back from a link returns to the draft', async () => {
    const tab = await openTab();
    await tab.type('mine');
    await tab.go('#input=7');
    await tab.go('');
    expect(tab.text()).toBe('mine');
  });

  test.each([
    ['#v1=', 'damaged'],
    ['#example=nope', 'no example “nope”'],
    ['#what', 'not understood'],
  ])('%s says why it holds nothing, and the draft shows', async (hash, reason) => {
    await (await openTab()).type('mine');
    const tab = await openTab(hash);
    expect([tab.text(), tab.notices()]).toEqual(['mine', expect.stringContaining(reason)]);
  });

  test('a link that loads slowly does not replace a later one', async () => {
    const tab = await openTab();
    await Promise.all([tab.go('#example=cycle'), tab.go('#input=7')]);
    expect(tab.text()).toBe('7');
  });

  test('the presentation size outlives an edit and a reload', async () => {
    const tab = await openTab('#input=7');
    tab.workspace.setPresentation(true);
    expect(tab.address.hash).toBe('#size=presentation&input=7');
    await tab.type('8');
    expect((await tab.reload()).workspace.view.presentation).toBe(true);
  });

  test('an embedded page has no storage, keeps its link, and needs a reload to become the full page', async () => {
    const tab = await openTab('#embed=1&input=7');
    await tab.type('8');
    expect(tab.useStorage).not.toHaveBeenCalled();
    expect(tab.address.hash).toBe('#embed=1&input=7');
    await tab.go('#input=7');
    expect(tab.address.reload).toHaveBeenCalled();
  });
});

test('a workspace file opens as a new draft, and another file changes nothing', async () => {
  const tab = await openTab();
  await tab.workspace.openWorkspaceFile(new Blob([writeWorkspaceFile(FULL_DOCUMENT)]));
  await tab.workspace.openWorkspaceFile(new Blob(['[1]']));
  expect(tab.notices()).toContain('not a Roundtrip workspace');
  expect((await tab.reload()).playground.document).toEqual(FULL_DOCUMENT);
});

test('a draft whose opening never finished is offered, not opened, until it opens well', async () => {
  const first = await openTab();
  await first.type('"heavy"');
  first.close();
  expect((await openTab('', undefined, true)).text()).toBe('"heavy"');

  const next = await openTab();
  expect(next.text()).toBe(WELCOME_DOCUMENT.input.content);
  const { id, preview } = next.workspace.withheld!;
  expect(preview).toBe('"heavy"');
  await next.workspace.openDraft(id);
  expect([next.text(), next.workspace.withheld]).toEqual(['"heavy"', undefined]);
  next.workspace.drafts!.finishOpening();
  expect((await openTab()).text()).toBe('"heavy"');
});

test('an example’s banner outlasts a paste into its text, and not one over it', async () => {
  const { workspace, playground, text, key } = await openTab('#example=cycle');
  playground.expectNewText();
  key(`${text()}# mine`);
  expect(workspace.example?.id).toBe('cycle');
  playground.expectNewText();
  key('{"mine": 1}');
  expect(workspace.example).toBeUndefined();
});
