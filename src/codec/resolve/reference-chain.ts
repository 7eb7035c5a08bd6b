import { grouped, shorten } from '../value/strings.ts';
import { MOST_NAMES_IN_CYCLE } from './limits.ts';

/** What is being resolved right now, outermost first. Meeting one of these again is a cycle. */
export class Chain<Link> {
  readonly #links: Link[] = [];
  readonly #positions = new Map<Link, number>();
  /** How many of the outermost links lead into a cycle that was already described. */
  #described = 0;

  has(link: Link): boolean {
    return this.#positions.has(link);
  }

  enter(link: Link): void {
    this.#positions.set(link, this.#links.push(link) - 1);
  }

  leave(link: Link): void {
    this.#links.pop();
    this.#positions.delete(link);
    this.#described = Math.min(this.#described, this.#links.length);
  }

  /** The cycle back to `link`, as `a → b → a`. One that overlaps a cycle described before gives nothing. */
  describe(link: Link, nameOf: (link: Link) => string): string | undefined {
    const first = this.#positions.get(link) ?? 0;
    if (first < this.#described) return undefined;
    this.#described = this.#links.length;
    const count = this.#links.length - first;
    const names = this.#links.slice(first, first + MOST_NAMES_IN_CYCLE).map((each) => shorten(nameOf(each)));
    if (count > MOST_NAMES_IN_CYCLE) names.push(`… ${grouped(count - MOST_NAMES_IN_CYCLE)} more …`);
    return [...names, names[0]].join(' → ');
  }
}
