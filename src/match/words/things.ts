/**
 * `goods` are what people search for. The other sorts are what turns up in such a search and
 * costs less. `goods` also show that a title sells a whole unit.
 */
type ThingSort = 'goods' | 'accessory' | 'part' | 'packaging' | 'paper' | 'merchandise' | 'service';

interface ThingEntry {
  sort: ThingSort;
  /** How a reason names it. */
  label: string;
  /** Titles of whole units name it as often: "battery 90%", "6.1 inch screen", "original box". */
  isFeature: boolean;
}

const sorted =
  (sort: ThingSort) =>
  (label: string, isFeature = false): ThingEntry => ({ sort, label, isFeature });
const [goods, accessory, part] = [sorted('goods'), sorted('accessory'), sorted('part')];
const [packaging, paper] = [sorted('packaging'), sorted('paper')];
const [merchandise, service] = [sorted('merchandise'), sorted('service')];
const FEATURE = true;

/** What a title can be selling. Each language's table has its words for these. */
export const THINGS = {
  console: goods('A console'),
  game: goods('A game'),
  phone: goods('A phone'),
  computer: goods('A computer'),
  tablet: goods('A tablet'),
  graphics: goods('A graphics card'),
  camera: goods('A camera'),
  lens: goods('A lens'),
  watch: goods('A watch'),
  headphones: goods('Headphones'),
  speaker: goods('A speaker'),
  keyboard: goods('A keyboard'),
  guitar: goods('A guitar'),
  bicycle: goods('A bicycle'),
  shoes: goods('Shoes'),
  card: goods('A card'),
  comic: goods('A comic'),
  machine: goods('A machine'),

  accessory: accessory('An accessory'),
  case: accessory('A case'),
  bag: accessory('A bag'),
  protector: accessory('A protector'),
  skin: accessory('A skin'),
  charger: accessory('A charger'),
  cable: accessory('A cable'),
  adapter: accessory('An adapter'),
  battery: accessory('A battery', FEATURE),
  dock: accessory('A dock'),
  stand: accessory('A stand'),
  mount: accessory('A mount', FEATURE),
  strap: accessory('A strap'),
  controller: accessory('A controller'),
  remote: accessory('A remote'),
  microphone: accessory('A microphone'),
  storage: accessory('Storage'),
  grip: accessory('A grip'),
  cap: accessory('A cap'),
  hood: accessory('A lens hood'),
  filter: accessory('A filter'),
  light: accessory('A light', FEATURE),
  stylus: accessory('A stylus'),
  pads: accessory('Pads'),
  strings: accessory('Strings'),
  tool: accessory('A tool'),
  cleaner: accessory('A cleaning product'),
  refill: accessory('A refill'),
  sleeves: accessory('Sleeves'),
  expansion: accessory('An expansion'),

  part: part('A part'),
  cooler: part('A cooler'),
  fan: part('A fan', FEATURE),
  board: part('A circuit board'),
  housing: part('A housing'),
  screen: part('A screen', FEATURE),
  button: part('A button', FEATURE),
  fitting: part('A fitting', FEATURE),
  piece: part('A piece'),
  half: part('One of a pair', FEATURE),

  box: packaging('The box', FEATURE),
  insert: packaging('An insert'),
  label: packaging('A label', FEATURE),

  manual: paper('The manual'),
  guide: paper('A guide'),
  book: paper('A book', FEATURE),
  print: paper('A poster or leaflet'),

  trinket: merchandise('A trinket'),
  sticker: merchandise('A sticker'),
  figure: merchandise('A figure'),
  plush: merchandise('A soft toy'),
  clothing: merchandise('Clothing'),
  homeware: merchandise('Homeware'),
  soundtrack: merchandise('A soundtrack'),

  code: service('A code'),
  service: service('A service'),
} as const satisfies Record<string, ThingEntry>;

export type ThingName = keyof typeof THINGS;
