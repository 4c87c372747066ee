import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Cheerio } from 'cheerio';
import type { AnyNode } from 'domhandler';
import type { COLLECTING, READING } from './filters/markup.js';
import type { GATHERING } from './filters/selecting.js';
import type { TEXTUAL } from './filters/text.js';

/** Gets the current element, and the page's address. In a JSON scope `element` is empty and `json` is the value. */
type FieldFunction = (element: Cheerio<AnyNode>, context: { url: URL; json: unknown }) => unknown;

export interface Modifiers {
  /** Given in place of null or an empty list. */
  readonly default?: unknown;
  /** No value is a fault: it drops the row, or fails the page. */
  readonly required?: boolean;
  /** How many matches there must be. */
  readonly expect?: number | { readonly min?: number; readonly max?: number };
  /** Keeps the first row for each value of this field. `true` compares whole members. */
  readonly unique?: string | true;
  /** Puts an object's fields into its parent, in its own place. */
  readonly hoist?: boolean;
}

type FieldForm =
  | { readonly each: string; readonly fields: Fields; readonly schema?: StandardSchemaV1 }
  | { readonly each: string; readonly value?: Field; readonly schema?: StandardSchemaV1 }
  | {
      readonly follow: string;
      readonly fields?: Fields;
      readonly paging?: { readonly next: string; readonly limit?: number };
    }
  | { readonly in?: string; readonly fields: Fields }
  | { readonly in?: string; readonly value: Field }
  | { readonly literal: unknown }
  | { readonly template: string }
  | { readonly cases: readonly { readonly when: string; readonly value: Field }[]; readonly else?: Field };

/** A string is `selector@attribute | filter | filter:argument`. A list is alternatives, of which the first with a value counts. */
export type Field = string | readonly Field[] | FieldFunction | (FieldForm & Modifiers);

export interface Fields {
  readonly [name: string]: Field;
}

type Trimmed<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;

type NameOf<Step extends string> = Trimmed<Step extends `${infer Name}:${string}` ? Name : Step>;

type ResultOf<Filter> = Filter extends (...given: never[]) => (...input: never[]) => infer Result ? Result : never;

type MappingFilters = typeof READING & typeof TEXTUAL;

/** What a pipeline holds so far: a value, and whether it is a list of them. */
type State = [value: unknown, isList: boolean];

type AfterOne<Name, Before extends State, Custom> = Name extends keyof Custom
  ? [
      Custom[Name] extends (...given: never[]) => infer Result ? Exclude<Awaited<Result>, undefined> | null : never,
      Before[1],
    ]
  : Name extends keyof MappingFilters
    ? [ResultOf<MappingFilters[Name]>, Before[1]]
    : Name extends keyof typeof COLLECTING
      ? [Name extends 'all' ? Before[0] : string, true]
      : Name extends 'nth'
        ? [Before[0] | null, false]
        : Name extends keyof typeof GATHERING
          ? [ResultOf<(typeof GATHERING)[Name]>, false]
          : Name extends 'select'
            ? [string | null, false]
            : Before;

type AfterAll<Steps extends string, Before extends State, Custom> = Steps extends `${infer Step}|${infer Rest}`
  ? AfterAll<Rest, AfterOne<NameOf<Step>, Before, Custom>, Custom>
  : AfterOne<NameOf<Steps>, Before, Custom>;

type Start<Source> = [Source extends `$${string}` ? unknown : string | null, false];

type Present<Value> = unknown extends Value ? unknown : NonNullable<Value>;

type LastStep<Selector extends string> = Selector extends `${string}${' ' | '>' | '/' | ','}${infer Rest}`
  ? LastStep<Rest>
  : Selector;

type SelectorOf<Source extends string> = Trimmed<Source extends `${infer Head}|${string}` ? Head : Source>;

/** A table's cells, and the members of a row, keep their places. Other lists close their gaps. */
type Member<Value, Source extends string, IsRow> = IsRow extends true
  ? Value
  : [Extract<LastStep<SelectorOf<Source>>, `t${'d' | 'h'}${'' | `${'.' | '#' | ':' | '[' | '@'}${string}`}`>] extends [
        never,
      ]
    ? Present<Value>
    : Value;

type StateOf<Source extends string, Custom> = Source extends `${string}|${infer Steps}`
  ? AfterAll<Steps, Start<Source>, Custom>
  : Start<Source>;

type Finish<Last extends State, Source extends string, IsRow> = Last[1] extends true
  ? Member<Last[0] | null, Source, IsRow>[]
  : Last[0];

type ExpressionResult<Source extends string, Custom, IsRow> = string extends Source
  ? unknown
  : Finish<StateOf<Source, Custom>, Source, IsRow>;

/** What is read in a scope that may not be there, or behind each of several links. */
type Scoped<Given, Value, Custom> = Given extends { follow: infer Link extends string }
  ? StateOf<Link, Custom>[1] extends true
    ? Present<Value>[]
    : Value | null
  : Given extends { in: string }
    ? Value | null
    : Value;

type RowsResult<Given, Each extends string, Custom, IsRow> = Given extends {
  schema: infer Schema extends StandardSchemaV1;
}
  ? StandardSchemaV1.InferOutput<Schema>[]
  : Given extends { fields: infer Row }
    ? FieldsResult<Row, Custom>[]
    : Given extends { value: infer Value extends object }
      ? Present<FieldResult<Value, Custom, true>>[]
      : Member<
          FieldResult<
            Given extends { value: infer Value } ? Value : Each extends `$${string}` ? '$' : '',
            Custom,
            true
          >,
          Each,
          IsRow
        >[];

type FormResult<Given, Custom, IsRow> = Given extends { each: infer Each extends string }
  ? RowsResult<Given, Each, Custom, IsRow>
  : Given extends { fields: infer Members }
    ? Scoped<Given, FieldsResult<Members, Custom>, Custom>
    : Given extends { value: infer Value }
      ? Scoped<Given, FieldResult<Value, Custom, IsRow>, Custom>
      : Given extends { literal: infer Value }
        ? Value
        : Given extends { template: string }
          ? string | null
          : Given extends { cases: readonly { value: infer Value }[] }
            ?
                | FieldResult<Value, Custom, IsRow>
                | (Given extends { else: infer Other } ? FieldResult<Other, Custom, IsRow> : null)
            : unknown;

type FieldResult<Given, Custom = unknown, IsRow = false> = Given extends string
  ? ExpressionResult<Given, Custom, IsRow>
  : Given extends readonly (infer Alternative)[]
    ? FieldResult<Alternative, Custom, IsRow>
    : Given extends (...given: never[]) => infer Result
      ? Exclude<Awaited<Result>, undefined> | (undefined extends Awaited<Result> ? null : never)
      : Given extends { default: infer Default }
        ? Present<FormResult<Given, Custom, IsRow>> | Default
        : Given extends { required: true }
          ? Present<FormResult<Given, Custom, IsRow>>
          : FormResult<Given, Custom, IsRow>;

type Hoisted<Result> = null extends Result
  ? { [Name in keyof NonNullable<Result>]: NonNullable<Result>[Name] | null }
  : Result;

type Merged<Union> = (Union extends unknown ? (member: Union) => void : never) extends (member: infer All) => void
  ? All
  : never;

type Flat<Value> = { [Name in keyof Value]: Value[Name] } & {};

export type FieldsResult<Given, Custom = unknown> = Fields extends Given
  ? Record<string, unknown>
  : Flat<
      {
        -readonly [Name in keyof Given as Given[Name] extends { hoist: true } ? never : Name]: FieldResult<
          Given[Name],
          Custom
        >;
      } & Merged<
        {
          [Name in keyof Given]: Given[Name] extends { hoist: true }
            ? Hoisted<FieldResult<Given[Name], Custom>>
            : never;
        }[keyof Given]
      >
    >;
