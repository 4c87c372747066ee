/** Hours from UTC. IST and CST each name several zones; here CST is North America's, and IST is left out. */
const ZONES: Record<string, number> = {
  Z: 0,
  UT: 0,
  UTC: 0,
  GMT: 0,
  BST: 1,
  CET: 1,
  CEST: 2,
  MEZ: 1,
  MESZ: 2,
  EET: 2,
  EEST: 3,
  MSK: 3,
  SGT: 8,
  HKT: 8,
  JST: 9,
  KST: 9,
  AEST: 10,
  AEDT: 11,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
};
/** These follow daylight saving. */
const REGIONS: Record<string, string> = {
  ET: 'America/New_York',
  CT: 'America/Chicago',
  MT: 'America/Denver',
  PT: 'America/Los_Angeles',
};

const CLOCK =
  /(?<lead>午前|午後|오전|오후)? ?(?<![\d:+])(?<hour>\d{1,2})(?:(?::|h|時|时|시 ?|\.(?=\d\d ?(?:uhr|[ap]m)))(?<minute>\d\d)(?!\d)(?:[:分](?<second>\d\d)(?:\.\d+)?)?[分秒분]?|(?= ?[ap]\.?m\b)|時(?!間))(?: ?(?<half>[ap])\.?m\b\.?)?(?: uhr)?/i;
const ZONE = /^ ?\(?(?<name>[A-Z]{1,4}(?![A-Za-z]))?(?: ?(?<offset>[+−-](?:0\d|1[0-4]|\d)(?::?[034][05])?)(?![\d:]))?/;

export interface TimeOfDay {
  hour: number;
  minute: number;
  second: number;
  /** A zone's name, or an offset such as `UTC+09:00`. Unset if the text names none. */
  zone?: string;
}

/** The first time in a text: "14:30", "2:30 p.m. PST", "14h30", "午後2時30分". */
export function parseTimeOfDay(text: string): TimeOfDay | null {
  const plain = text.normalize('NFKC').replace(/\s+/g, ' ');
  const found = CLOCK.exec(plain);
  if (!found) return null;
  const { lead, half, hour, minute = 0, second = 0 } = found.groups ?? {};
  const isLate = /p|後|후/i.test(lead ?? half ?? '');
  const time = {
    hour: (lead ?? half) ? (Number(hour) % 12) + (isLate ? 12 : 0) : Number(hour),
    minute: Number(minute),
    second: Number(second),
  };
  if (time.hour > 23 || time.minute > 59 || time.second > 59) return null;
  return { ...time, zone: zoneAt(plain.slice(found.index + found[0].length)) };
}

function zoneAt(text: string): string | undefined {
  const { name = '', offset } = ZONE.exec(text)?.groups ?? {};
  // With no name before it, "-14:00" is more often the end of a range.
  if (offset && (name || !/^-(1\d:|\d(?!\d))/.test(offset)))
    return `UTC${offset.replace('−', '-').replace(/(\d\d)(\d\d)$/, '$1:$2')}`;
  const hours = ZONES[name];
  return hours === undefined ? REGIONS[name] : `UTC${hours < 0 ? '' : '+'}${hours}`;
}
