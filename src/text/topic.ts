const RESERVED = ['docs', 'static', 'file', 'app', 'metrics', 'account', 'settings', 'signup', 'login', 'v1'];

export const TOPIC_RULE = 'must be 1 to 64 letters, digits, - or _, and not a name that ntfy reserves';

export function isLegalTopic(topic: string): boolean {
  return /^[\w-]{1,64}$/.test(topic) && !RESERVED.includes(topic);
}

/** A topic of an item's own. It starts with the default topic, so that it is no easier to guess. */
export function suggestTopic(name: string, defaultTopic: string): string {
  const slug = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/g)
    ?.join('-');
  return slug ? `${defaultTopic}-${slug}`.slice(0, 64) : defaultTopic;
}
