import { InvalidArgumentError, Option } from 'commander';
import { SOURCE_NAMES } from '../model/source-name.js';
import { FORMATS } from './formats.js';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export const format = (): Option =>
  new Option('--format <format>', 'how to print the data').choices(FORMATS).default('table');
export const source = (): Option =>
  new Option('--source <source>', 'where listings come from').choices(SOURCE_NAMES).default('local');

/** Adds the global --config to a command's own options. */
export type WithConfig = <Options>(options: Options) => Options & { config?: string };
