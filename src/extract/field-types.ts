import type { FilterName, FilterResult } from './filters.js';

export type Field =
  /** `selector@attribute | filter | filter:argument` */
  | string
  /** The first alternative that gives a value. */
  | readonly Field[]
  /** A list of objects. */
  | { readonly each: string; readonly fields: Fields }
  /** A list of values. */
  | { readonly each: string; readonly value: Field }
  /** An object, read from the first match of `in`. */
  | { readonly in: string; readonly fields: Fields };

export interface Fields {
  readonly [name: string]: Field;
}

type Trimmed<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;

type NameOf<Step extends string> = Trimmed<Step extends `${infer Name}:${string}` ? Name : Step>;

/** The last known filter decides the type. */
type AfterFilters<Steps extends string, SoFar> = Steps extends `${infer Step}|${infer Rest}`
  ? AfterFilters<Rest, AfterFilters<Step, SoFar>>
  : NameOf<Steps> extends infer Name extends FilterName
    ? FilterResult<Name>
    : SoFar;

type ExpressionResult<Source extends string> = Source extends `${string}|${infer Steps}`
  ? AfterFilters<Steps, string | null>
  : Source extends `$${string}`
    ? unknown
    : string | null;

export type FieldResult<Given> = Given extends string
  ? ExpressionResult<Given>
  : Given extends readonly (infer Alternative)[]
    ? FieldResult<Alternative>
    : Given extends { each: string; fields: infer Row }
      ? FieldsResult<Row>[]
      : Given extends { each: string; value: infer Value }
        ? NonNullable<FieldResult<Value>>[]
        : Given extends { fields: infer Members }
          ? FieldsResult<Members> | null
          : never;

export type FieldsResult<Given> = { -readonly [Name in keyof Given]: FieldResult<Given[Name]> };
