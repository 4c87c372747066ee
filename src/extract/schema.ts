import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';

export const standardSchema = z.custom<StandardSchemaV1>(
  (value) => typeof Object(value)['~standard']?.validate === 'function',
  'must be a Standard Schema, which only TypeScript can give',
);

export const pathOfIssue = ({ path = [] }: StandardSchemaV1.Issue): string =>
  path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
