import { median, report, start } from './measuring.mjs';

const ROUNDS = 3;

/** Each contestant in turn, round after round, so that a slow minute of the machine falls on all of them. */
async function race(counts, course) {
  const turns = Object.fromEntries(Object.keys(counts).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [name, count] of Object.entries(counts))
      turns[name].push((await start('contestant.mjs', [JSON.stringify({ ...course, name, count })])).message);
  }
  const summary = (results) => ({
    rate: median(results.map(({ rate }) => rate)),
    megabytes: median(results.map(({ megabytes }) => megabytes)),
  });
  return Object.fromEntries(Object.entries(turns).map(([name, results]) => [name, summary(results)]));
}

function compare(measure, own, peer, least) {
  const ratio = own.rate / peer.rate;
  report(
    measure,
    `${ratio.toFixed(1)}x (${own.rate.toFixed(1)} pages a second against ${peer.rate.toFixed(1)})`,
    ratio >= least,
  );
}

export async function http({ site, folder }) {
  const { veola, cheerio, playwright } = await race({ veola: 400, cheerio: 150, playwright: 15 }, { site, folder });
  compare('HTTP against CheerioCrawler', veola, cheerio, 5);
  report(
    'Its peak memory',
    `${veola.megabytes.toFixed(0)} MB against ${cheerio.megabytes.toFixed(0)} MB`,
    veola.megabytes <= cheerio.megabytes / 2,
  );
  compare('HTTP against PlaywrightCrawler', veola, playwright, 30);
}

export async function browser({ site }) {
  const { veola, playwright } = await race({ veola: 40, playwright: 40 }, { site, isScripted: true });
  compare('Browser pages against PlaywrightCrawler', veola, playwright, 2.5);
}
