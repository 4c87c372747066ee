import { isCurrencyCode } from '../model/currency.js';
import { FieldError, UsageError } from '../model/errors.js';
import { pastedLink } from './pasted-link.js';
import { isLegalTopic, TOPIC_RULE } from './topic.js';
import { webUrl } from './url.js';
import { isTimeZone } from './wall-clock.js';

/** What a person typed, from a form, the command line or a file. */
export type FormValues = Record<string, string | string[] | undefined>;

/** Turns text into a value, or throws a UsageError whose message can stand beside the field. */
export type Parser<Value> = (text: string) => Value;

/** Reads fields one by one and collects every fault, so that all can be shown at once. */
export class Form {
  private readonly errors: Record<string, string> = {};

  constructor(private readonly values: FormValues) {}

  text(name: string): string {
    return this.list(name).at(-1) ?? '';
  }

  list(name: string): string[] {
    return [this.values[name] ?? []]
      .flat()
      .map((value) => value.trim())
      .filter(Boolean);
  }

  /** Null if the field is blank or wrong. */
  read<Value>(name: string, parse: Parser<Value>): Value | null {
    const text = this.text(name);
    return text === '' ? null : this.attempt(name, () => parse(text));
  }

  attempt<Value>(name: string, work: () => Value): Value | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.reject(name, error.message);
      return null;
    }
  }

  reject(name: string, message: string): void {
    this.errors[name] ??= message;
  }

  finish(): void {
    if (Object.keys(this.errors).length > 0) throw new FieldError(this.errors);
  }
}

export function oneOf<const Choice extends string>(label: string, choices: readonly Choice[]): Parser<Choice> {
  return (text) => {
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice) return choice;
    throw new UsageError(`${label} cannot be "${text}". It is one of ${choices.join(', ')}.`);
  };
}

export function numberBetween(label: string, least: number, most: number): Parser<number> {
  return (text) => {
    const plain = text
      .normalize('NFKC')
      .replace(/\s*%$/, '')
      .replace(/,(\d{1,2})$/, '.$1');
    const value = /^\d*\.?\d+$/.test(plain) ? Number(plain) : Number.NaN;
    if (value >= least && value <= most) return value;
    throw new UsageError(`${label} must be a number from ${least} to ${most}, not "${text}".`);
  };
}

export function atMost(label: string, characters: number): Parser<string> {
  return (text) => {
    if (text.length > characters) throw new UsageError(`${label} is longer than ${characters} characters.`);
    return text;
  };
}

export function yesOrNo(label: string): Parser<boolean> {
  return (text) => {
    if (/^(1|y|yes|true|on|x|wahr|ja|vrai|oui)$/i.test(text)) return true;
    if (/^(0|n|no|false|off|falsch|nein|faux|non)$/i.test(text)) return false;
    throw new UsageError(`${label} must be yes or no, not "${text}".`);
  };
}

export const currencyCode: Parser<string> = (text) => {
  const code = text.normalize('NFKC').toUpperCase();
  if (isCurrencyCode(code)) return code;
  throw new UsageError(`"${text}" is not a currency code such as USD, EUR or JPY.`);
};

export const topicName: Parser<string> = (text) => {
  if (isLegalTopic(text)) return text;
  throw new UsageError(`The topic ${TOPIC_RULE}.`);
};

export const timeZoneName: Parser<string> = (text) => {
  if (isTimeZone(text)) return text;
  throw new UsageError(`"${text}" is not a time zone such as Europe/London.`);
};

export const webAddress: Parser<string> = (text) => {
  const url = webUrl(text);
  if (url) return url.href;
  throw new UsageError(`"${text}" is not a web address. It must start with http:// or https://.`);
};

/** Also takes an app's share text, and an address with no "https://". */
export const addressIn: Parser<string> = (text) => webAddress(pastedLink(text) ?? text);
