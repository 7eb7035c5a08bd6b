/** Joins the texts of several lists, each laid out as a whole document, into the text of one list. */
export class ListText {
  readonly #comma: string;
  /** What follows the last item. Absent until there is one. */
  #ending: string | undefined;

  constructor(comma: string) {
    this.#comma = comma;
  }

  /** What a list that is not empty adds to the text. */
  add(text: string): string {
    // A library may put something round the list, as DynamoDB does, but that has no square bracket of its own.
    const start = text.indexOf('[') + 1;
    const items = text.slice(start, text.lastIndexOf(']')).trimEnd();
    const opening = this.#ending === undefined ? text.slice(0, start) : this.#comma;
    this.#ending = text.slice(start + items.length);
    return opening + items;
  }

  end(emptyList: () => string): string {
    return this.#ending ?? emptyList();
  }
}
