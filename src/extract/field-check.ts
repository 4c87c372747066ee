import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import { check } from '../text/explain.js';
import { ExpressionError } from './expression.js';
import type { Field, Fields, Modifiers } from './field-types.js';
import { standardSchema } from './schema.js';

const count = z.int().min(0);

const formSchema = z
  .strictObject({
    each: z.string(),
    in: z.string(),
    follow: z.string(),
    fields: z.record(z.string(), z.unknown()),
    value: z.unknown(),
    literal: z.unknown(),
    template: z.string(),
    cases: z.array(z.strictObject({ when: z.string(), value: z.unknown() })).min(1),
    else: z.unknown(),
    default: z.unknown(),
    required: z.boolean(),
    expect: z.union([count, z.strictObject({ min: count, max: count }).partial()], 'must be a number, or min and max'),
    unique: z.union([z.string(), z.literal(true)], "must be a field's name or true"),
    hoist: z.boolean(),
    paging: z.strictObject({ next: z.string(), limit: z.int().min(1).optional() }),
    schema: standardSchema,
  })
  .partial();

/** Every key that a field written as an object can have. */
export interface CheckedForm extends Modifiers {
  each?: string;
  in?: string;
  follow?: string;
  fields?: Fields;
  value?: Field;
  literal?: unknown;
  template?: string;
  cases?: { when: string; value: Field }[];
  else?: Field;
  paging?: { next: string; limit?: number };
  schema?: StandardSchemaV1;
}

/** Checks one level of a field that came from a file. The levels below are checked as they are compiled. */
export function checkForm(field: unknown): CheckedForm {
  if (typeof field !== 'object' || field === null) {
    throw new ExpressionError(
      `A field is a selector, a list of alternatives or a table, not ${field === null ? 'empty' : JSON.stringify(field)}.`,
    );
  }
  const form = check(formSchema, field, (sentence) => new ExpressionError(sentence)) as CheckedForm;
  const among = (...keys: (keyof CheckedForm)[]): string[] => keys.filter((key) => key in form);
  const [scopes, readings] = [among('each', 'in', 'follow'), among('fields', 'value', 'literal', 'template', 'cases')];
  const clash = [scopes, readings].find((keys) => keys.length > 1);
  if (clash) throw new ExpressionError(`It cannot have both ${clash.join(' and ')}.`);
  if (readings.length === 0 && !form.each && !form.follow)
    throw new ExpressionError('It needs one of value, fields, each, follow, literal, template and cases.');
  if ('else' in form && !form.cases) throw new ExpressionError('else goes with cases.');
  if (form.paging && !form.follow) throw new ExpressionError('In a field, paging goes with follow.');
  if (form.schema && !form.each) throw new ExpressionError('In a field, schema goes with each.');
  if (form.template !== undefined && scopes.length > 0)
    throw new ExpressionError(`A template cannot have ${scopes[0]}.`);
  if (form.hoist && (!form.fields || form.each))
    throw new ExpressionError('Only an object, with fields and no each, can be hoisted.');
  if (form.expect !== undefined && scopes.length === 0 && typeof form.value !== 'string')
    throw new ExpressionError('expect needs a selector to count.');
  if (typeof form.unique === 'string' && !namesIn(form.fields ?? {}).includes(form.unique))
    throw new ExpressionError(`unique names "${form.unique}", which is not one of its fields.`);
  return form;
}

/** The keys of the object that these fields give, with hoisted ones in their parent's place. */
export function namesIn(fields: Fields, depth = 0): string[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const { hoist, fields: inner } = (field ?? {}) as CheckedForm;
    return hoist && inner && depth < 32 ? namesIn(inner, depth + 1) : [name];
  });
}
