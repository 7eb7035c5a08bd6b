import { cite } from '../../syntax/config/reader.ts';
import { isTracing, trace, valueStep } from '../../syntax/config/tracing.ts';
import type { ParseContext } from '../../syntax/syntax.ts';
import { str } from '../../value/build.ts';
import type { Span, StrValue, Value } from '../../value/model.ts';
import { settingsFor } from '../../value/options.ts';
import { floatRepr } from '../../value/numbers.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, transform, type Deep } from '../../value/walk.ts';
import { Chain } from '../reference-chain.ts';
import {
  extend,
  literal,
  lookupSteps,
  textStep,
  traceSubstitutions,
  type Expansion,
  type Substitution,
} from '../expansion.ts';
import { Growth } from '../growth.ts';
import { MOST_SUGGESTIONS } from '../../value/nearest.ts';
import { spansIn } from '../string-spans.ts';
import { explainAbsent, explainUnpastable, suggestPath } from './unresolved-messages.ts';
import { isPastable, Places, type Place } from './dotted-paths.ts';
import { SRJSON_OPTIONS } from './options.ts';
import { delimitersOf, isQuestion, tagsIn, type Delimiters } from './tags.ts';

const MASK = '••••';

/** What replaces a tag, and its part of the trace. */
type Replacement = Pick<Substitution, 'status' | 'steps' | 'note' | 'definition'> & { part: Expansion };

/** Where a tag stands. A tag in an answer has the place and span of the action that was answered. */
interface Site {
  place: Place;
  at: Span;
  within: 'document' | 'answer' | 'secret';
}

function masked(text: string): Expansion {
  return { text, shown: MASK, steps: [] };
}

function numberText(value: Value): string {
  if (!('text' in value)) return '';
  return value.kind === 'int' ? value.text.replace(/^-0$/, '0') : floatRepr(Number(value.text));
}

/** Replaces the tags in every string value of a JSON document. */
export function expandDocument(root: Value, context: ParseContext): Value {
  return new Expander(root, context).run();
}

class Expander {
  readonly #root: Value;
  readonly #context: ParseContext;
  readonly #places: Places;
  readonly #delimiters: Delimiters;
  readonly #memo: Map<string, string>;
  readonly #answers: Map<string, string>;
  readonly #growth = new Growth('The text that these references make');
  readonly #expanding = new Chain<Value>();
  readonly #placeOf = new Map<Value, Place>();
  readonly #expansions = new Map<Value, Expansion>();
  readonly #results = new Map<Value, StrValue>();
  #suggestions = 0;

  constructor(root: Value, context: ParseContext) {
    this.#root = root;
    this.#context = context;
    this.#places = new Places(root);
    this.#delimiters = delimitersOf(context.options);
    const { memo, answers } = settingsFor(SRJSON_OPTIONS, context.options);
    this.#memo = new Map(Object.entries(memo));
    this.#answers = new Map(Object.entries(answers));
  }

  run(): Value {
    this.#places.eachString(
      (text) => this.#memo.size > 0 || text.includes(this.#delimiters[0]),
      (place) => runDeep(this.#expand(place)),
    );
    this.#context.trace.sort((left, right) => left.start - right.start);
    this.#context.questions.sort((left, right) => left.start - right.start);
    if (this.#results.size === 0) return this.#root;
    return transform(this.#root, (value) => (value.kind === 'str' && this.#results.get(value)) || value);
  }

  /** Expands the string at a place, once. */
  *#expand(place: Place): Deep<Expansion> {
    const written = place.value as StrValue;
    const known = this.#expansions.get(written) ?? this.#recall(place, written);
    if (known) return known;
    this.#placeOf.set(written, place);
    this.#expanding.enter(written);
    const locate = spansIn(written, this.#context.sources);
    const substitutions: Substitution[] = [];
    const whole = literal('');
    let end = 0;
    let asked = 0;
    for (const { from, to, body } of tagsIn(written.value, this.#delimiters)) {
      const site: Site = { place, at: locate(from, to), within: 'document' };
      const isAction = body.startsWith('#');
      const { part, ...outcome } = isAction
        ? yield* this.#act(body, site, isQuestion(body) ? ++asked : 1)
        : yield* this.#lookUp(body, site);
      this.#growth.add(part.text.length, site.at);
      extend(whole, literal(written.value.slice(end, from)));
      extend(whole, part, outcome.steps);
      end = to;
      if (isTracing(this.#context))
        substitutions.push({
          kind: isAction ? 'action' : 'reference',
          label: this.#label(body),
          at: site.at,
          ...outcome,
        });
    }
    extend(whole, literal(written.value.slice(end)));
    this.#expanding.leave(written);
    this.#placeOf.delete(written);
    if (end === 0) return whole;
    const result = this.#finish(written, whole);
    traceSubstitutions(this.#context, substitutions, { written, result, outcome: str(whole.shown) });
    return whole;
  }

  #finish(written: StrValue, expansion: Expansion): StrValue {
    const result = str(expansion.text, written);
    this.#expansions.set(written, expansion);
    this.#results.set(written, result);
    return result;
  }

  #label(body: string): string {
    return this.#delimiters.join(shorten(body));
  }

  /** The memo's text for a string, which stands in for all of it. */
  #recall(place: Place, written: StrValue): Expansion | undefined {
    const text = this.#memo.size > 0 ? this.#memo.get(this.#places.nameOf(place)) : undefined;
    if (text === undefined) return undefined;
    const expansion = written.value.includes(this.#delimiters.join('#PASSWORD'))
      ? masked(text)
      : literal(text);
    const step = textStep('the memo has', expansion);
    expansion.steps.push(step);
    const result = this.#finish(written, expansion);
    trace(this.#context, written, () => ({
      kind: 'merge',
      label: 'memo',
      status: 'resolved',
      result,
      note: 'An entry of the memo replaces the whole string.',
      steps: [step, valueStep('overrides', written, written)],
    }));
    return expansion;
  }

  *#lookUp(body: string, site: Site): Generator<Deep<Expansion>, Replacement, Expansion> {
    const target = this.#places.find(body);
    if (!target || !isPastable(target.value)) return this.#missing(body, site, target?.value);
    const definition = target.value;
    if (this.#expanding.has(definition)) return this.#cycle(body, site, definition);
    const part = definition.kind === 'str' ? yield this.#expand(target) : literal(numberText(definition));
    const steps = isTracing(this.#context)
      ? lookupSteps(this.#label(body), definition, part.steps, str(part.shown))
      : [];
    return { part, status: 'resolved', steps, definition };
  }

  #missing(body: string, { place, at, within }: Site, target: Value | undefined): Replacement {
    let note = target ? explainUnpastable(body, target) : explainAbsent(body);
    const suggestion =
      !target && within !== 'secret' && this.#suggestions++ < MOST_SUGGESTIONS
        ? suggestPath(body, { places: this.#places, from: place, at, delimiters: this.#delimiters })
        : undefined;
    note += suggestion?.hint ?? '';
    if (within === 'secret')
      note =
        'Part of this password reads as a tag that leads nowhere. Choose other delimiters to keep it as typed.';
    const fix = within === 'document' ? suggestion?.fix : undefined;
    this.#context.findings.warning('missing-reference', note, at, fix && { fix });
    const part = literal(`|MISSING:${body}|`);
    return {
      part,
      status: 'failed',
      note,
      steps: [textStep(`${this.#label(body)} is`, part)],
      definition: target,
    };
  }

  #cycle(body: string, { at, within }: Site, target: Value): Replacement {
    const cycle = this.#expanding.describe(target, (value) => {
      const place = this.#placeOf.get(value);
      return place ? this.#places.nameOf(place) : '';
    });
    const chain = cycle && within !== 'secret' ? `: ${cycle}` : '';
    const note = `These references go round in a circle${chain}. Give one of the strings a value of its own.`;
    if (cycle) this.#context.findings.error('cycle', note, at);
    return {
      part: literal(this.#delimiters.join(body)),
      status: 'failed',
      note,
      steps: [],
      definition: target,
    };
  }

  /** `ordinal` counts the questions of one string, whose later answers are named `path#2`, `path#3`… */
  *#act(body: string, site: Site, ordinal: number): Generator<Deep<Expansion>, Replacement, Expansion> {
    const { findings, options, questions } = this.#context;
    const label = this.#label(body);
    const path = this.#places.nameOf(site.place) + (ordinal > 1 ? `#${ordinal}` : '');
    const secret = body === '#PASSWORD';
    let answer = settingsFor(SRJSON_OPTIONS, options).resolveAction?.(body.slice(1), path);
    if (answer === undefined && isQuestion(body)) {
      questions.push({ ...site.at, path, secret });
      answer = this.#answers.get(path);
    }
    if (answer !== undefined) {
      const part = yield this.#expandAnswer(answer, { ...site, within: secret ? 'secret' : 'answer' });
      const steps = [textStep(`${label} is answered`, secret ? part : literal(answer)), ...part.steps];
      return { part, status: 'resolved', steps };
    }
    if (isQuestion(body)) {
      const note = `${label} is waiting for an answer for ${cite(path)}, and stays as it is until then.`;
      findings.info('unanswered', note, site.at);
      return { part: literal(this.#delimiters.join(body)), status: 'kept', note, steps: [] };
    }
    const note = `Nothing answers the action ${label}. The built-in actions are #PROMPT and #PASSWORD, in capitals.`;
    findings.warning('unknown-action', note, site.at);
    const part = literal(`|NO_ACTION_RESOLVER:${body.slice(1)}|`);
    return { part, status: 'failed', note, steps: [textStep(`${label} is`, part)] };
  }

  /** An answer's references are replaced. Its actions are not, or a question could ask itself for ever. */
  *#expandAnswer(answer: string, site: Site): Deep<Expansion> {
    const whole = literal('');
    let end = 0;
    for (const { from, to, body } of tagsIn(answer, this.#delimiters)) {
      if (body.startsWith('#')) continue;
      const { part, steps } = yield* this.#lookUp(body, site);
      this.#growth.add(part.text.length, site.at);
      extend(whole, literal(answer.slice(end, from)));
      extend(whole, part, steps);
      end = to;
    }
    extend(whole, literal(answer.slice(end)));
    return site.within === 'secret' ? masked(whole.text) : whole;
  }
}
