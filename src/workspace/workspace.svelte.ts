import { EDITABLE_LENGTH } from '../../worker/limits.ts';
import { EMPTY_DOCUMENT, typedTexts, WELCOME_DOCUMENT, type PlaygroundDocument } from './document.ts';
import { Drafts, type DraftTrouble, type LoadedDraft } from './drafts/drafts.ts';
import type { DraftStorage, DraftSummary } from './drafts/storage.ts';
import type { OpenExample } from './examples/example.ts';
import { isReplaced } from './examples/replaced.ts';
import type { Focus } from './links/focus.ts';
import { formatFragment, parseFragment, type Fragment, type View } from './links/fragment.ts';
import { openLink } from './links/open-link.ts';
import { Notices } from './notices.svelte.ts';
import type { Playground } from './playground.svelte.ts';
import { readWorkspaceFile } from './stored/workspace-file.ts';

export interface AddressBar {
  fragment(): string;
  /** `push` makes a step that Back returns from. */
  set(fragment: string, how: 'push' | 'replace'): void;
  reload(): void;
}

/** Some browsers never answer a request for storage, and the page must open all the same. */
const STORAGE_PATIENCE_MS = 1500;

const STORAGE_NOTICES: Record<DraftTrouble, string> = {
  blocked: 'Browser storage is blocked, so your draft cannot be saved. Everything else works.',
  full: 'Browser storage is full, so your draft cannot be saved. Deleting old drafts may make room.',
  'too-large': `This document is not saved as a draft, since it is larger than ${EDITABLE_LENGTH / 2 ** 20} MB.`,
};

/**
 * Decides which document the playground shows, and where it is kept. A link or an example lives in the
 * address until it is edited; from then on it is the user's own, and lives in a draft.
 */
export class Workspace {
  view = $state.raw<View>({ embed: false, presentation: false });
  /** Where the link in the address points, until its document is edited or left. */
  focus = $state.raw<Focus>();
  /** The example that the document began as, until another text is pasted over it. */
  example = $state.raw<OpenExample>();
  /** The documents that were left although no draft could hold their text, the last one first. */
  #setAside = $state.raw<PlaygroundDocument[]>([]);
  /** The draft that was not opened at the start, since its last opening never finished. */
  withheld = $state.raw<DraftSummary>();
  readonly notices = new Notices();
  /** Absent in an embedded page. */
  readonly drafts: Drafts | undefined;
  readonly playground: Playground;
  readonly #address: AddressBar;
  /** The document's part of the fragment. */
  #linked = '';
  /** Counts requests and edits, so that a document that loads slowly never replaces a later one. */
  #turn = 0;
  #isShowing = false;

  constructor(playground: Playground, address: AddressBar, storage: () => DraftStorage) {
    this.playground = playground;
    this.#address = address;
    this.view = parseFragment(address.fragment()).view;
    this.drafts = this.view.embed
      ? undefined
      : new Drafts(storage(), (trouble) => this.notices.set('storage', trouble && STORAGE_NOTICES[trouble]));
    playground.onChange = (cause) => this.#changed(cause);
  }

  /** Opens the link, else the draft, else the welcome. Settles once there is something to show. */
  async start(): Promise<void> {
    const opened = this.#follow(parseFragment(this.#address.fragment()));
    void opened.then(() => this.drafts?.start());
    await Promise.race([opened, new Promise((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MS))]);
    if (this.playground.generation === 0) this.#show(WELCOME_DOCUMENT);
  }

  async followAddress(): Promise<void> {
    const fragment = parseFragment(this.#address.fragment());
    if (fragment.view.embed !== this.view.embed) return this.#address.reload();
    this.view = fragment.view;
    if (fragment.documentPart !== this.#linked) await this.#follow(fragment);
    else this.#pointAt(fragment.focus);
  }

  async openExample(id: string): Promise<void> {
    const fragment = formatFragment(`example=${id}`, this.view);
    // Steps in an embedded page would pile up in the history of the page around it.
    const isStep = !this.view.embed && fragment !== this.#address.fragment();
    this.#address.set(fragment, isStep ? 'push' : 'replace');
    await this.#follow(parseFragment(fragment));
  }

  /** Opens an example that was made for the document in hand, and so has no link. That document stays a draft. */
  showExample(example: OpenExample, focus: Focus): void {
    this.#turn++;
    this.#unlink();
    this.#show(example.document);
    this.example = example;
    this.#pointAt(focus);
  }

  /** Goes back to the document that an example answered. */
  returnTo(document: PlaygroundDocument): void {
    this.#unlink();
    this.#show(document);
    this.#pointAt({});
  }

  async openDraft(id: string): Promise<void> {
    const turn = ++this.#turn;
    if (id === this.withheld?.id) this.withheld = undefined;
    const draft = await this.drafts?.open(id);
    if (turn !== this.#turn) return;
    if (draft?.document) {
      this.#unlink();
      this.#showDraft(draft);
    }
    this.#warn(draft?.warnings ?? ['That draft has been deleted.']);
  }

  async openWorkspaceFile(file: Blob): Promise<void> {
    const { document, warnings } = await readWorkspaceFile(file);
    if (document) this.playground.open(document);
    this.#warn(warnings);
  }

  openBlank(): void {
    this.playground.open(EMPTY_DOCUMENT);
  }

  get setAside(): PlaygroundDocument | undefined {
    return this.#setAside.at(0);
  }

  discardSetAside(): void {
    this.#setAside = this.#setAside.slice(1);
  }

  reopenSetAside(): void {
    if (this.setAside) this.playground.open(this.setAside);
  }

  setPresentation(presentation: boolean): void {
    this.view = { ...this.view, presentation };
    this.#address.set(formatFragment(this.#linked, this.view, this.focus), 'replace');
  }

  async #follow({ target, focus, documentPart, warnings }: Fragment): Promise<void> {
    const turn = ++this.#turn;
    this.#linked = documentPart;
    const link = await openLink(target);
    // A link that holds nothing leaves the page as it is.
    const needsDraft = !link.document && (documentPart === '' || this.playground.generation === 0);
    const { draft, withheld } = (needsDraft && (await this.drafts?.resume())) || {};
    this.withheld ??= withheld;
    if (turn !== this.#turn) return;
    if (link.document) {
      this.#show(link.document);
      this.example = link.example;
    } else if (draft?.document) this.#showDraft(draft);
    else if (needsDraft) this.#show(WELCOME_DOCUMENT);
    this.#pointAt(focus);
    this.#warn([...link.warnings, ...warnings, ...(draft?.warnings ?? [])]);
  }

  #pointAt(focus: Focus | undefined): void {
    this.focus = focus;
    this.notices.set('path');
  }

  #showDraft(draft: LoadedDraft): void {
    if (draft.document) this.#show(draft.document);
    void draft.carryOn();
  }

  /** Opens a document that is kept elsewhere already, and so needs no draft until it is edited. */
  #show(document: PlaygroundDocument): void {
    this.#isShowing = true;
    this.playground.open(document);
    this.#isShowing = false;
  }

  #changed(cause: 'open' | 'edit'): void {
    if (cause === 'open') {
      this.#setAsideIfUnsaved();
      this.drafts?.leave();
      this.example = undefined;
      this.notices.set('document');
    }
    if (this.#isShowing) return;
    const { document, pasted } = this.playground;
    if (this.example && pasted === document && isReplaced(this.example, document)) this.example = undefined;
    this.#turn++;
    this.drafts?.record(document);
    // With no draft to come back to, an embedded page keeps its link.
    if (this.drafts) this.#unlink();
    this.#pointAt(undefined);
  }

  #setAsideIfUnsaved(): void {
    const opened = typedTexts(this.playground.document);
    const tooLarge = this.drafts?.tooLarge;
    const all =
      tooLarge && !this.#setAside.includes(tooLarge) ? [tooLarge, ...this.#setAside] : this.#setAside;
    this.#setAside = all.filter((left) => typedTexts(left).some((text) => !opened.includes(text)));
  }

  #unlink(): void {
    if (this.#linked === '' && !this.focus) return;
    this.#linked = '';
    this.#pointAt(undefined);
    this.#address.set(formatFragment('', this.view), 'replace');
  }

  #warn(warnings: string[]): void {
    this.notices.set('document');
    this.notices.set('document', warnings.join(' '));
  }
}
