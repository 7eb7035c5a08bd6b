/** A topic has one notice at most. Those about the document go when another is opened. */
type Topic = 'document' | 'path' | 'storage' | 'update';

interface Notice {
  topic: Topic;
  text: string;
}

/** Messages that stay until their cause goes or the user dismisses them. */
export class Notices {
  shown = $state.raw<Notice[]>([]);
  readonly #said: Partial<Record<Topic, string>> = {};

  /** Empty text takes the topic's notice away. Saying the same again does not bring a dismissed one back. */
  set(topic: Topic, text = ''): void {
    if ((this.#said[topic] ?? '') === text) return;
    this.#said[topic] = text;
    this.dismiss(topic);
    if (text) this.shown = [...this.shown, { topic, text }];
  }

  dismiss(topic: Topic): void {
    this.shown = this.shown.filter((notice) => notice.topic !== topic);
  }
}
