import {
  isAlias,
  isScalar,
  isSeq,
  type Alias,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { dict, list, make, nullValue, str } from '../../value/build.ts';
import { LIMITS, LimitError } from '../../value/limits.ts';
import type { DictValue, Span, Value } from '../../value/model.ts';
import { preview } from '../../value/preview.ts';
import { shorten } from '../../value/strings.ts';
import { runDeep, type Deep } from '../../value/walk.ts';
import { spanOf, trace, valueStep } from '../config/tracing.ts';
import { replacing } from '../scanning/repairs.ts';
import type { ParseContext } from '../syntax.ts';
import { mayDifferByVersion, plainScalar, TIMESTAMP, type YamlVersion } from './scalars.ts';
import { TAG_RULES } from './tags.ts';

const STANDARD_TAG = 'tag:yaml.org,2002:';
/** A merge undoes sharing, so each member that it looks at counts for this many characters of growth. */
const MERGED_MEMBER_COST = 32;

const nameOf = (key: Value): string => (key.kind === 'str' ? key.value : preview(key, Infinity));

/** Turns the package's nodes into values, and resolves aliases and merge keys on the way. */
export class YamlBuilder {
  /** Whether an alias was followed, without which the value cannot outgrow its text. */
  hasAliases = false;
  /** Where the scalars and aliases are, for a text with errors, in which the package may skip some. */
  readonly leaves: Span[] = [];
  readonly #text: string;
  readonly #context: ParseContext;
  #version: YamlVersion = '1.2';
  #anchors = new Map<string, Value>();
  /** Collections that are still being built. An alias of one is a cycle. */
  readonly #open = new Set<Value>();
  #merged = 0;
  #hasTimestamp = false;

  constructor(text: string, context: ParseContext) {
    this.#text = text;
    this.#context = context;
  }

  document(contents: ParsedNode, version: YamlVersion): Value {
    this.#version = version;
    this.#anchors = new Map();
    return runDeep(this.#node(contents, this.#spanOf(contents)));
  }

  /** A block's range takes in the line break after it. */
  #spanOf({ range: [start, after] }: ParsedNode): Span {
    let end = Math.min(after, this.#text.length);
    while (end > start && this.#text.charCodeAt(end - 1) <= 0x20) end--;
    return { start: Math.min(start, end), end };
  }

  *#node(node: ParsedNode | null, near: Span): Deep<Value> {
    if (!node) return nullValue({ start: near.end, end: near.end });
    const at = this.#spanOf(node);
    const isLeaf = isAlias(node) || isScalar(node) || this.#text.startsWith('{{', at.start);
    if (isLeaf && this.#context.findings.errorCount > 0) this.leaves.push(at);
    if (isAlias(node)) return this.#alias(node, at);
    let value: Value;
    if (isScalar(node)) {
      value = this.#scalar(node, at);
    } else if (isLeaf) {
      value = this.#placeholder(at);
    } else {
      value = isSeq(node) ? list([], at) : dict([], [], at);
      if (node.anchor) this.#anchors.set(node.anchor, value);
      this.#open.add(value);
      if (value.kind === 'dict') yield this.#fill(value, node as YAMLMap.Parsed);
      else for (const item of (node as YAMLSeq.Parsed).items) value.items.push(yield this.#node(item, at));
      this.#open.delete(value);
      if (node.tag && node.tag !== '!') value = this.#tagged(value, node.tag) ?? value;
    }
    if (node.anchor) this.#anchors.set(node.anchor, value);
    return value;
  }

  #scalar({ source, type, tag }: Scalar.Parsed, at: Span): Value {
    const tagged = tag === '!' ? str(source, at) : tag && this.#tagged(str(source, at), tag);
    if (tagged || type !== 'PLAIN') return tagged || str(source, at);
    const value = plainScalar(source, this.#version, at);
    if (mayDifferByVersion(source)) this.#compareVersions(source, value);
    return value;
  }

  #compareVersions(text: string, value: Value): void {
    const { findings } = this.#context;
    if (!this.#hasTimestamp && TIMESTAMP.test(text)) {
      this.#hasTimestamp = true;
      const message = `${shorten(text)} is read as a string. YAML 1.1 readers, such as PyYAML, make a date of it, and of any others like it.`;
      return findings.info('yaml-1.1', message, value);
    }
    const old = plainScalar(text, '1.1', value);
    const [ours, theirs] = [value, old].map((each) =>
      each.kind === 'str' ? 'a string' : each.kind === 'bool' ? String(each.value) : preview(each, 40),
    );
    if (ours === theirs) return;
    const message = `YAML 1.2 reads ${shorten(text)} as ${ours}, but YAML 1.1 readers, such as PyYAML, read it as ${theirs}. Quote it if it is text.`;
    findings.frequentWarning('yaml-1.1', message, value, replacing('Quote it', value, `"${text}"`));
  }

  #placeholder(at: Span): Value {
    const text = this.#text.slice(at.start, at.end);
    const message = `${shorten(text, 40)} looks like a template placeholder, and is kept as text. YAML itself takes it for a mapping, so quote it or fill it in.`;
    this.#context.findings.frequentWarning('placeholder', message, at);
    return str(text, at);
  }

  /** Gives nothing for a tag that is left out. */
  #tagged(value: Value, tag: string): Value | undefined {
    const label = shorten(tag.replace(STANDARD_TAG, '!!'), 80);
    const rule = tag.startsWith(STANDARD_TAG) ? TAG_RULES.get(tag.slice(STANDARD_TAG.length)) : undefined;
    const result = rule?.(value);
    const why = rule ? 'does not fit this value' : 'means something only to the program that reads this file';
    const note = `The tag ${label} ${why}, so it is left out. The value is read as if it had none.`;
    if (!result) this.#context.findings.frequentWarning('left-out', note, value);
    trace(this.#context, value, () =>
      result
        ? { kind: 'tag', label, status: 'resolved', result }
        : { kind: 'tag', label, status: 'kept', note },
    );
    return result;
  }

  #alias({ source }: Alias, at: Span): Value {
    const label = shorten(`*${source}`, 80);
    const target = this.#anchors.get(source);
    if (!target) {
      const note = `No anchor &${shorten(source)} comes before this alias. If it is text, put it in quotes.`;
      this.#context.findings.error('unknown-anchor', note, at);
      trace(this.#context, at, () => ({ kind: 'reference', label, status: 'failed', note }));
      return str(`*${source}`, at);
    }
    this.hasAliases = true;
    const isCycle = this.#open.has(target);
    const result = isCycle ? make('ref', { target }, at) : 'items' in target ? target : { ...target, ...at };
    trace(this.#context, at, () => ({
      kind: 'reference',
      label,
      status: 'resolved',
      result,
      steps: [valueStep(`&${shorten(source)} is`, result, target)],
      definition: spanOf(target),
    }));
    return result;
  }

  *#fill(object: DictValue, { items }: YAMLMap.Parsed): Deep<Value> {
    const merges = new Set<number>();
    for (const pair of items) {
      const key = yield this.#node(pair.key, object);
      const item = yield this.#node(pair.value, key);
      if (key.kind === 'str' && this.#text.slice(key.start, key.end) === '<<') merges.add(object.keys.length);
      object.keys.push('items' in key || key.kind === 'ref' ? this.#collectionKey(pair.key) : key);
      object.items.push(item);
    }
    if (merges.size > 0) this.#merge(object, merges);
    return object;
  }

  #collectionKey(node: ParsedNode): Value {
    const at = this.#spanOf(node);
    const message = 'This key is a collection, which few readers allow. It is kept as its text.';
    this.#context.findings.frequentWarning('collection-key', message, at);
    return str(this.#text.slice(at.start, at.end), at);
  }

  /** Puts in place of each `<<` the members that the mapping lacks. Of several sources, the earlier wins. */
  #merge(object: DictValue, merges: ReadonlySet<number>): void {
    const [keys, items] = [object.keys.splice(0), object.items.splice(0)];
    const taken = new Map(keys.map((key, index) => [nameOf(key), items[index]]));
    keys.forEach((key, index) => {
      const item = items[index];
      const sources = item.kind === 'list' ? item.items : [item];
      if (merges.has(index) && sources.every((source) => source.kind === 'dict')) {
        for (const source of sources) this.#inherit(object, source, taken, key);
        return;
      }
      // An alias with no anchor has its error already.
      if (merges.has(index) && this.#text[item.start] !== '*')
        this.#context.findings.error(
          'bad-merge',
          'After << there must be a mapping, or a list of mappings.',
          key,
        );
      object.keys.push(key);
      object.items.push(item);
    });
  }

  #inherit(object: DictValue, source: DictValue, taken: Map<string, Value>, at: Span): void {
    this.#merged += source.keys.length * MERGED_MEMBER_COST;
    if (this.#merged > LIMITS.growth)
      throw new LimitError('growth', 'What merge keys make of this document', at);
    source.keys.forEach((key, index) => {
      const [name, item] = [nameOf(key), source.items[index]];
      const own = taken.get(name);
      const merged = (): ReturnType<typeof valueStep> => valueStep('the merged mapping has', item, item);
      trace(this.#context, at, () => ({
        kind: 'merge',
        label: `<< ${shorten(name)}`,
        status: 'resolved',
        result: own ?? item,
        steps: own ? [merged(), valueStep('overridden by', own, own)] : [merged()],
        definition: spanOf(item),
      }));
      if (own) return;
      taken.set(name, item);
      object.keys.push(key);
      object.items.push(item);
    });
  }
}
