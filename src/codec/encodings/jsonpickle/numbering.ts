import { member, perShape } from '../../value/members.ts';
import type { DictValue, IntValue, Value } from '../../value/model.ts';
import { settingsFor } from '../../value/options.ts';
import { visit } from '../../value/walk.ts';
import type { Reader } from '../engine/reader.ts';
import { reasonForOld, Slots, type Dispute, type Placed } from './likely-targets.ts';
import { JSONPICKLE_OPTIONS } from './options.ts';
import { BARE_ARRAY_KEYS, isVerbatimMember, payloadOf, tagOf, type Tag } from './tags.ts';

// Before version 2.0 dicts took no number, and nothing in the text says which version wrote it.

export const NUMBERED_TAGS: ReadonlySet<Tag | null> = new Set([
  'py/object',
  'py/reduce',
  'py/iterator',
  'py/mod',
  'py/repr',
]);

/** Modules from well after jsonpickle 2.0: numpy 2's and Python 3.13's. */
const RECENT_NAME = /^(?:numpy\._core|pathlib\._local)\./;

/** Names under which a dict would hold itself on purpose. */
const LOOP_NAME = /self|^me$|this|root|parent|owner|loop|cycl|circ|recurs|back|next|prev|ref/i;

interface Numbered extends Placed {
  depth: number;
}

const itemsOf = (json: Value | undefined): Value[] => (json?.kind === 'list' ? json.items : []);
const textOf = (json: Value | undefined): string => (json?.kind === 'str' ? json.value : '');
const tupleItems = (json: Value | undefined): Value[] => itemsOf(payloadOf(json, 'py/tuple'));

/** A list with contents or an instance, as opposed to a date or an empty list. */
function isWorthSharing(json: Value): boolean {
  if (json.kind !== 'dict') return itemsOf(json).length > 0;
  return member(json, 'py/object') !== undefined && !member(json, '__reduce__');
}

/** Tries both numberings on a document, and collects what speaks for each. */
class Survey {
  readonly disputes: Dispute[] = [];
  readonly slots = new Slots();
  oldIsPossible = true;
  /** Why today's numbering cannot be right. */
  contradiction: string | undefined;
  /** Why today's numbering is unlikely. */
  doubt: string | undefined;
  oldHasCycle = false;

  readonly #current: Numbered[] = [];
  readonly #old: Numbered[] = [];
  readonly #ancestors: Value[] = [];
  /** Arrays that are only syntax, and members that are not read for tags at all. */
  readonly #bare = new Set<Value | undefined>();
  readonly #verbatim = new Set<Value>();
  /** Places that can hold only a zone or a dtype, both of which are a `py/reduce`. */
  readonly #needReduction = new Set<Value | undefined>();
  readonly #tagOf = perShape(tagOf);

  enter(json: Value, depth: number): boolean {
    if (json.kind !== 'list' && json.kind !== 'dict') return false;
    this.#ancestors[depth] = json;
    if (this.#verbatim.delete(json)) return false;
    if (this.#bare.delete(json) && json.kind === 'list') return true;
    const tag = json.kind === 'dict' ? this.#tagOf(json.keys) : null;
    const slot = this.slots.enter(json, this.#ancestors[depth - 1]);
    if (!tag || NUMBERED_TAGS.has(tag)) {
      const numbered = { json, depth, slot };
      this.slots.record(numbered);
      this.#current.push(numbered);
      if (tag || json.kind === 'list') this.#old.push(numbered);
    }
    if (tag && json.kind === 'dict') this.#enterTag(json, tag, depth, slot);
    return true;
  }

  #enterTag(json: DictValue, tag: Tag, depth: number, slot: string): void {
    const payload = member(json, tag);
    if (payload?.kind === 'list') this.#bare.add(payload);
    const text = textOf(payload);
    if (tag === 'py/bytes' || text.startsWith('__builtin__.') || (tag === 'py/b64' && text.endsWith('\n')))
      this.contradiction ??= 'it has a spelling that only early versions write';
    if (tag === 'py/id' && payload?.kind === 'int') this.#enterId({ json, slot }, payload, depth);
    if (tag === 'py/mod' || RECENT_NAME.test(text)) this.oldIsPossible = false;
    if (tag === 'py/reduce') this.#enterReduction(itemsOf(payload));
    if (tag !== 'py/object') return;
    for (const [index, key] of json.keys.entries()) {
      const [name, item] = [textOf(key), json.items[index]];
      if (BARE_ARRAY_KEYS.has(name)) this.#bare.add(item);
      if (isVerbatimMember(text, name)) this.#verbatim.add(item);
      if (name !== '__reduce__') continue;
      const args = itemsOf(item)[1];
      this.#bare.add(item).add(args);
      this.#needReduction.add(itemsOf(args)[1]);
    }
  }

  #enterReduction(parts: Value[]): void {
    if (parts.length === 5 && parts[4].kind === 'null')
      this.contradiction ??= 'its py/reduce is padded as only early versions pad it';
    const callable = textOf(payloadOf(parts[0], 'py/function'));
    if (callable.endsWith('multiarray._reconstruct')) this.#needReduction.add(tupleItems(parts[2])[2]);
    if (callable.endsWith('multiarray.scalar')) this.#needReduction.add(tupleItems(parts[1])[0]);
  }

  #enterId(mention: Placed, number: IntValue, depth: number): void {
    const { json } = mention;
    const [current, old] = [this.#current, this.#old].map(
      (table): Numbered | undefined => table[Number(number.text)],
    );
    const fits = (target: Numbered | undefined): target is Numbered =>
      target !== undefined &&
      (!this.#needReduction.has(json) || payloadOf(target.json, 'py/reduce') !== undefined);
    if (!fits(old)) {
      this.oldIsPossible = false;
      return;
    }
    if (old === current) return;
    this.disputes.push({ mention, number, old, current });
    this.oldHasCycle ||= old.depth < depth && this.#ancestors[old.depth] === old.json;
    const parent = this.#ancestors[depth - 1];
    if (!fits(current))
      this.contradiction ??=
        "today's numbering would put something else where a time zone or a dtype belongs";
    else if (current.json === parent && parent.kind === 'dict' && !this.#tagOf(parent.keys) && !this.doubt) {
      const isIntended = LOOP_NAME.test(textOf(parent.keys[parent.items.indexOf(json)]));
      if (isIntended) this.oldIsPossible = false;
      else if (isWorthSharing(old.json)) this.doubt = "today's numbering would make a dict its own member";
    }
  }
}

function hasId(root: Value): boolean {
  const tags = perShape(tagOf);
  let found = false;
  visit(root, (json) => {
    found ||= json.kind === 'dict' && tags(json.keys) === 'py/id';
    return !found;
  });
  return found;
}

export interface Numbering {
  numbersDicts: boolean;
  /** Where each `py/id` starts whose target is a guess. */
  guessed: ReadonlySet<number>;
}

const TODAY = 'as jsonpickle has written them since version 2.0';
const BEFORE = 'as jsonpickle wrote them before version 2.0, when dicts took no number';
const KNOWN = new Set<number>();

/** Chooses how a document counts. Where both ways fit and give different values, the choice is an assumption. */
export function numberingOf(root: Value, { findings, options, predicting }: Reader): Numbering {
  const { idNumbering: told } = settingsFor(JSONPICKLE_OPTIONS, options);
  const byDefault = { numbersDicts: predicting || told !== 'before-2.0', guessed: KNOWN };
  if (predicting || !hasId(root)) return byDefault;
  const survey = new Survey();
  visit(root, (json, depth) => survey.oldIsPossible && survey.enter(json, depth));
  const { disputes, oldIsPossible, contradiction, doubt, oldHasCycle, slots } = survey;
  if (!oldIsPossible || disputes.length === 0) return byDefault;

  const { start, end } = disputes[0].number;
  const at = { kind: 'numbering', name: 'py/id', start, end } as const;
  if (told) {
    findings.assumptions.push({
      ...at,
      reading: told,
      told: true,
      message: 'The py/id numbers are counted as you chose.',
    });
    return byDefault;
  }
  const reason = contradiction ?? reasonForOld(disputes, slots) ?? (oldHasCycle ? undefined : doubt);
  const counted = `The py/id numbers are read ${reason ? `${BEFORE}, because ${reason}` : TODAY}.`;
  if (reason) {
    const message = `${counted} jsonpickle 4 reads them so only with v1_decode=True; by default it resolves them to other values.`;
    findings.warning('old-numbering', message, at, {
      offer: { action: 'use-numbering', idNumbering: 'current' },
    });
  } else {
    const message = `${counted} If this text is older, they point to other values, because dicts then took no number.`;
    findings.info('ambiguous-numbering', message, at, {
      offer: { action: 'use-numbering', idNumbering: 'before-2.0' },
    });
  }
  if (contradiction) return { numbersDicts: false, guessed: KNOWN };
  findings.assumptions.push({ ...at, reading: reason ? 'before-2.0' : 'current', message: counted });
  return { numbersDicts: !reason, guessed: new Set(disputes.map(({ mention }) => mention.json.start)) };
}
