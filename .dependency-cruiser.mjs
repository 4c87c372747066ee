/** The layers, lowest first. A folder imports only from the lines above its own. */
const LAYERS = [
  'src/model/',
  'src/system/',
  'src/text/',
  'src/extract/',
  'extractors/',
  'src/(match|deals|crawl|demo)/',
  'src/store/',
  'src/(config|recipes|accounts)/',
  'src/(sources|notify)/',
  'src/(poll|library|queue|actors)/',
  'src/items/',
  'src/(app|index)\\.ts',
  'src/web/',
  'src/cli/',
];

const PURE = '^(extractors|src/(model|match|deals))/';

const upward = LAYERS.map((layer, index) => ({
  name: 'no-upward-import',
  from: { path: `^${layer}` },
  // $1 is the importer's own folder, so that two folders of one layer stay apart.
  to: { path: `^(${LAYERS.slice(index).join('|')})`, pathNot: `^${layer.replace(/\(.*\)/, '$$1')}` },
}));

const onlyIn = (folder, packages) => ({
  name: `only-in-${folder}`,
  from: { pathNot: `^src/${folder}/` },
  to: { path: `node_modules/(${packages})/` },
});

const rules = [
  ...upward,
  { name: 'no-circle', from: {}, to: { circular: true } },
  { name: 'in-a-layer', from: {}, to: { path: '^src/', pathNot: `^(${LAYERS.join('|')})` } },
  { name: 'resolvable', from: {}, to: { couldNotResolve: true } },
  {
    name: 'pure',
    from: { path: PURE },
    to: { path: '^(src/system/|(node:)?(fs|net|https?|dns|child_process|timers)\\b)' },
  },
  onlyIn('crawl', 'crawlee|playwright'),
  onlyIn('store', 'kysely|better-sqlite3'),
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // TypeScript 7 has no JavaScript API. swc also sees imports of types.
    parser: 'swc',
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
