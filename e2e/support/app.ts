import { expect, type Locator, type Page } from '@playwright/test';

export interface TestFile {
  name: string;
  content: string | Uint8Array;
}

/** One of the regions that hold an editor. */
export class PaneObject {
  readonly page: Page;
  readonly region: Locator;
  /** The visible lines. Spaces in them are no-break spaces, which Playwright's text matchers accept. */
  readonly lines: Locator;

  constructor(page: Page, name: string) {
    this.page = page;
    this.region = page.getByRole('region', { name, exact: true });
    this.lines = this.region.locator('.view-lines');
  }

  button(name: string | RegExp): Locator {
    return this.region.getByRole('button', { name, exact: true });
  }

  async focus(): Promise<void> {
    await this.region.locator('.monaco-editor').getByRole('textbox').first().focus();
  }

  /** Replaces the text exactly. Typing would be altered by auto-indent. */
  async paste(text: string): Promise<void> {
    await this.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    if (text === '') return this.page.keyboard.press('Delete');
    await this.page.evaluate((pasted) => {
      const event = new ClipboardEvent('paste', {
        clipboardData: new DataTransfer(),
        bubbles: true,
        cancelable: true,
      });
      event.clipboardData!.setData('text/plain', pasted);
      document.activeElement!.dispatchEvent(event);
    }, text);
  }

  /** All of the editor's text, by selecting and copying it. This moves the focus and the cursor. */
  async text(): Promise<string> {
    await this.focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    return this.page.evaluate(() => {
      const event = new ClipboardEvent('copy', {
        clipboardData: new DataTransfer(),
        bubbles: true,
        cancelable: true,
      });
      document.activeElement!.dispatchEvent(event);
      return event.clipboardData!.getData('text/plain');
    });
  }

  async expectText(text: string): Promise<void> {
    await expect.poll(() => this.text()).toBe(text);
  }

  /** The middle of the first visible occurrence of `text`, which must lie within one line. */
  async pointAt(text: string): Promise<{ x: number; y: number }> {
    await expect(this.lines).toContainText(text);
    return this.lines.evaluate((lines, wanted) => {
      const rows = [...lines.children].sort(
        (a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y,
      );
      for (const row of rows) {
        const found = row.textContent.replaceAll('\u00a0', ' ').indexOf(wanted);
        if (found < 0) continue;
        let offset = found + Math.floor(wanted.length / 2);
        const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
        let node = walker.nextNode() as Text;
        for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
        const range = document.createRange();
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        const { x, y, height } = range.getBoundingClientRect();
        return { x: x + 2, y: y + height / 2 };
      }
      throw new Error(`No line shows ${wanted}`);
    }, text);
  }

  async clickOn(text: string): Promise<void> {
    const { x, y } = await this.pointAt(text);
    await this.page.mouse.click(x, y);
  }

  async hoverOver(text: string): Promise<void> {
    const { x, y } = await this.pointAt(text);
    await this.page.mouse.move(x, y, { steps: 2 });
  }

  /** Picks from the menu whose button's name starts with `menu`: `Syntax`, `Tags`, `Encoding` or `More`. */
  async pick(menu: string, label: string): Promise<void> {
    await pickFromMenu(this.button(new RegExp(`^${menu}`)), label);
  }

  async drop(files: TestFile[]): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (dropped) => {
        const transfer = new DataTransfer();
        for (const { name, bytes } of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      files.map(({ name, content }) => ({ name, bytes: [...Buffer.from(content)] })),
    );
    await this.region.dispatchEvent('drop', { dataTransfer });
  }
}

export async function pickFromMenu(button: Locator, label: string): Promise<void> {
  const menu = button.page().getByRole('menu');
  await button.click();
  await menu.locator('.menu-label').getByText(label, { exact: true }).click();
  await expect(menu).toBeHidden();
}

/** The whole page, as a user sees it. */
export class AppObject {
  readonly page: Page;
  readonly input: PaneObject;
  readonly other: PaneObject;
  readonly exact: PaneObject;
  readonly compat: PaneObject;
  readonly statusBar: Locator;
  readonly toasts: Locator;

  constructor(page: Page) {
    this.page = page;
    this.input = new PaneObject(page, 'Input');
    this.other = new PaneObject(page, 'Other');
    this.exact = new PaneObject(page, 'Exact');
    this.compat = new PaneObject(page, 'Compat');
    this.statusBar = page.getByRole('contentinfo');
    this.toasts = page.getByRole('log', { name: 'Notifications' });
  }

  /** Loads the page, with a fragment such as `#input=1` if given, and waits for the first answer. */
  async open(fragment = ''): Promise<void> {
    await this.page.goto(`./${fragment}`);
    await this.settled();
  }

  /** Waits until the worker has answered for the newest input. */
  async settled(): Promise<void> {
    await expect(this.page.getByRole('main')).toHaveAttribute('data-activity', 'idle');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** Opens the strip that Exact folds to for ordinary JSON. It then stays open. */
  async unfoldExact(): Promise<void> {
    await this.exact.button(/nothing needs a tag/).click();
  }

  /** Opens a tab by the start of its name, and gives its panel. */
  async openTab(name: string): Promise<Locator> {
    const pattern = new RegExp(`^${name}`);
    await this.page.getByRole('tab', { name: pattern }).click();
    return this.page.getByRole('tabpanel', { name: pattern });
  }

  async openFiles(...files: TestFile[]): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button('Open file').click();
    await (
      await chooser
    ).setFiles(
      files.map(({ name, content }) => ({
        name,
        mimeType: 'application/octet-stream',
        buffer: Buffer.from(content),
      })),
    );
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}
