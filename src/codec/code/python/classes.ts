import { pythonRepr } from '../../syntax/python/print.ts';
import { MAIN } from '../../value/model.ts';
import type {
  ClassName,
  CustomValue,
  EnumValue,
  FieldsValue,
  RecordValue,
  Value,
} from '../../value/model.ts';
import { isFiniteText } from '../../value/numbers.ts';
import { stringRepr } from '../../value/strings.ts';
import { visit } from '../../value/walk.ts';
import { around, call, group, layOut } from '../layout.ts';
import { MAX_ENUM_VALUE_DEPTH } from '../limits.ts';
import { asIdentifier, isFieldName, Names, RENAMED } from '../names.ts';
import { declaredTypeOf, type Scope } from '../statements.ts';
import type { PythonImports } from './imports.ts';

const MOVED =
  "Classes are defined here, not imported, so a library that stores a class's module stores this one.";
const INDENT = '    ';

type Traits = Pick<RecordValue, 'storage' | 'sort' | 'printsAddress'>;

interface Definition extends Traits {
  name: string;
  fields: string[];
  /** Whether its instances do not all have the same fields. */
  isOpenEnded?: boolean;
}

/** A class and the fields of one instance, as they are spelled in the code. */
export interface Spelling {
  name: string;
  fields: string[];
}

/** Whether `repr()` of the value is code that needs no import. */
function isLiteral(root: Value): boolean {
  let literal = true;
  visit(root, (value, depth) => {
    const isPlain =
      ['null', 'bool', 'int', 'str', 'bytes', 'tuple', 'list'].includes(value.kind) ||
      (value.kind === 'float' && isFiniteText(value.text)) ||
      (value.kind === 'dict' && !value.subtype && value.keys.every((key) => key.kind === 'str'));
    literal &&= isPlain && depth < MAX_ENUM_VALUE_DEPTH;
    return literal;
  });
  return literal;
}

function classSource(head: string, body: string[]): string {
  const lines = (body.length > 0 ? body : ['pass']).map((line) => line && INDENT + line);
  return `class ${head}:\n${lines.join('\n')}`;
}

/** Defines a stand-in for each class that the value names. */
export class PythonClasses {
  readonly #scope: Scope;
  readonly #imports: PythonImports;
  readonly #definitions = new Map<string, Definition>();
  readonly #namedtuples = new Map<string, Spelling>();
  readonly #enums = new Map<
    string,
    { name: string; bases: string; names: Names; members: Map<string, [string, string]> }
  >();
  /** The names of classes with an instance in a set or a key. */
  readonly hashed = new Set<string>();

  constructor(scope: Scope, imports: PythonImports) {
    this.#scope = scope;
    this.#imports = imports;
    for (const [declared, { name, fields }] of scope.types)
      this.#definitions.set(`declared ${declared}`, { name, fields });
  }

  instance(value: RecordValue | CustomValue): Spelling {
    const declared = declaredTypeOf(value, this.#scope);
    if (declared) return declared;
    return value.kind === 'custom'
      ? this.#record(value.type, value.type.fields)
      : this.#record(value, value.fields, value);
  }

  namedtuple(value: FieldsValue<'namedtuple'>): Spelling {
    const written = value.items.map((_, index) => value.fields[index] ?? String(index));
    const fields = this.#fieldNames(written.map((field) => field.replace(/^_/, 'field_')));
    const key = JSON.stringify([value.module, value.name, fields]);
    const spelling = this.#namedtuples.get(key) ?? { name: this.#className(value), fields };
    this.#namedtuples.set(key, spelling);
    return spelling;
  }

  enumMember(value: EnumValue): string {
    const key = JSON.stringify([value.module, value.name]);
    const known = this.#enums.get(key) ?? {
      name: this.#className(value),
      bases: this.#enumBases(value),
      names: new Names((name) => !isFieldName(name)),
      members: new Map<string, [string, string]>(),
    };
    this.#enums.set(key, known);
    const literal = value.value && isLiteral(value.value) ? pythonRepr(value.value) : undefined;
    const identity = value.member ?? ` ${literal}`;
    let member = known.members.get(identity);
    if (!member) {
      const name = known.names.claim(asIdentifier((value.member ?? '').replace(/^_+/, ''), 'MEMBER'));
      if (value.member !== undefined && name !== value.member) this.#scope.notes.add(RENAMED);
      if (literal === undefined) this.#scope.notes.add("An enum member's name stands in for its value.");
      member = [name, literal ?? stringRepr(name)];
      known.members.set(identity, member);
    }
    return `${known.name}.${member[0]}`;
  }

  /** A class that is mentioned itself, as `<class 'app.User'>` is. */
  type(name: ClassName): string {
    return (
      this.#definitions.get(JSON.stringify([name.module, name.name]))?.name ?? this.#record(name, []).name
    );
  }

  definitions(): string[] {
    const namedtuples = [...this.#namedtuples.values()].map(({ name, fields }) => {
      const made = call(this.#imports.use('collections', 'namedtuple'), [
        stringRepr(name),
        group('[', fields.map(stringRepr), ']'),
      ]);
      return layOut(around(`${name} = `, made), INDENT);
    });
    const enums = [...this.#enums.values()].map(({ name, bases, members }) =>
      [`class ${name}(${bases}):`, ...[...members.values()].map((member) => member.join(' = '))].join(
        `\n${INDENT}`,
      ),
    );
    const classes = [...this.#definitions.values()].map((each) => this.#classSource(each));
    return [...(namedtuples.length > 0 ? [namedtuples.join('\n')] : []), ...enums, ...classes];
  }

  #enumBases({ valued, value }: EnumValue): string {
    const use = (name: string): string => this.#imports.use('enum', name);
    if (!valued || !value || !isLiteral(value)) return use('Enum');
    if (valued === 'mixin') return `${value.kind}, ${use('Enum')}`;
    return value.kind === 'float'
      ? `float, ${use('ReprEnum')}`
      : use(value.kind === 'int' ? 'IntEnum' : 'StrEnum');
  }

  #record(origin: ClassName, written: string[], { storage, sort, printsAddress }: Traits = {}): Spelling {
    const key = JSON.stringify([origin.module, origin.name]);
    const fields = this.#fieldNames(written);
    const known = this.#definitions.get(key) ?? {
      name: this.#className(origin),
      fields,
      storage,
      sort,
      printsAddress,
    };
    this.#definitions.set(key, known);
    if (known.fields.join() !== fields.join()) known.isOpenEnded = true;
    return { name: known.name, fields };
  }

  #className({ module = MAIN, name }: ClassName): string {
    const local = this.#scope.names.claim(asIdentifier(name, 'Class'));
    if (local !== name) this.#scope.notes.add(RENAMED);
    if (module !== MAIN) this.#scope.notes.add(MOVED);
    return local;
  }

  #fieldNames(written: string[]): string[] {
    const names = new Names((name) => !isFieldName(name));
    const fields = written.map((field) => names.claim(asIdentifier(field, 'field')));
    if (fields.some((field, index) => field !== written[index])) this.#scope.notes.add(RENAMED);
    return fields;
  }

  #modelSource({ name, fields, isOpenEnded }: Definition): string {
    const body = isOpenEnded
      ? ["model_config = {'extra': 'allow'}"]
      : fields.map((field) => `${field}: object`);
    if (this.hashed.has(name)) body.push('__hash__ = object.__hash__');
    return classSource(`${name}(${this.#imports.use('pydantic', 'BaseModel')})`, body);
  }

  #classSource(definition: Definition): string {
    const { name, fields, storage, sort, printsAddress, isOpenEnded } = definition;
    if (sort === 'model') return this.#modelSource(definition);
    // A dataclass is the shortest way to write any class, where the library cannot tell.
    const isOrdinary = sort ? false : (printsAddress ?? this.#scope.knowsDataclasses);
    const body =
      isOpenEnded || isOrdinary
        ? ['def __init__(self, /, **fields):', `${INDENT}vars(self).update(fields)`]
        : fields.map((field) => `${field}: object`);
    if (storage === 'state') {
      body.push('', 'def __getstate__(self):', `${INDENT}return dict(vars(self))`);
      body.push('', 'def __setstate__(self, state):', `${INDENT}vars(self).update(state)`);
    }
    const options = [this.hashed.has(name) && 'eq=False', storage === 'slots' && 'slots=True']
      .filter(Boolean)
      .join(', ');
    const decorator =
      isOpenEnded || isOrdinary
        ? ''
        : `@${this.#imports.use('dataclasses', 'dataclass')}${options && `(${options})`}\n`;
    return decorator + classSource(name, body);
  }
}
