import type { Cursor, Selection } from '../../worker/protocol.ts';

type Find = (cursor: Cursor) => Promise<Selection | undefined>;

/** The selected value, and the cursor that it was found from. */
export class Selector {
  /** `from` tells the pane that holds the cursor not to scroll. */
  selection = $state.raw<Selection & { from: Cursor['in'] }>();
  #cursor: Cursor | undefined;
  readonly #find: Find;
  readonly #isIdle: () => boolean;

  constructor(find: Find, isIdle: () => boolean) {
    this.#find = find;
    this.#isIdle = isIdle;
  }

  async select(cursor: Cursor): Promise<void> {
    this.#cursor = cursor;
    // The cursor of text that is still being read is looked up when its report comes.
    if (!this.#isIdle()) return;
    const selection = await this.#find(cursor);
    if (cursor === this.#cursor) this.selection = selection && { ...selection, from: cursor.in };
  }

  /** Finds the selected value again, in texts that are new or have just come into sight. */
  reselect(): void {
    // An output's offsets mean nothing in its next text, so the selection is kept by its address.
    const cursor =
      this.#cursor?.in === 'input'
        ? this.#cursor
        : this.selection && { in: 'inspector' as const, address: this.selection.address };
    if (cursor) void this.select(cursor);
  }

  /** Keeps the cursor, for the next report. */
  hide(): void {
    this.selection = undefined;
  }

  forget(): void {
    this.hide();
    this.#cursor = undefined;
  }
}
