import { Command, Option } from 'commander';
import { VERSION } from '../system/package.js';
import { addDataCommands } from './data-commands.js';
import { FORMATS } from './formats.js';
import { collect, format, source, wholeNumber } from './options.js';

/** Declares the commands. Each one's code is loaded when it runs, so that none pays for another's imports. */
export function buildProgram(): Command {
  const program = new Command('veola')
    .description('Watches marketplaces and pushes the deals to your phone.')
    .version(VERSION)
    .option('--config <file>', 'the config file (default: config.toml)')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      outputError: (text, write) =>
        write(
          `veola: ${text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')}\n`,
        ),
    })
    .exitOverride();
  const withConfig = <Options>(options: Options): Options & { config?: string } => ({
    ...options,
    config: program.opts().config,
  });

  program
    .command('serve')
    .description('run the dashboard and the scheduler')
    .option('--host <address>', 'listen here in place of server.host')
    .option('--port <number>', 'listen here in place of server.port', wholeNumber(0, 65_535))
    .action(async (options) => (await import('./commands/serve.js')).serve(withConfig(options)));

  program
    .command('demo')
    .description('run Veola on a scratch database against made-up sites, offline')
    .option('--port <number>', 'the port of the dashboard (default: 8080, or a free one)', wholeNumber(0, 65_535))
    .action(async (options) => (await import('./commands/demo.js')).demo(options));

  program
    .command('search')
    .description('search one site and print the listings')
    .argument('<site>')
    .argument('<query...>')
    .option('--sold', 'search sold listings')
    .option('--max <number>', 'the most listings to print', wholeNumber(1, 100_000), 50)
    .option('--domain <domain>', 'a national site, such as ebay.co.uk')
    .addOption(source())
    .addOption(format())
    .action(async (site, words, options) =>
      (await import('./commands/search.js')).search(site, words.join(' '), withConfig(options)),
    );

  program
    .command('scrape')
    .description('fetch listings, or what a recipe describes, by address')
    .argument('[url...]', "addresses, or - to read them from standard input (default: the recipe's url)")
    .option('--recipe <file>', 'a recipe in YAML or JSON')
    .option('--param <name=value>', "a value for the recipe's url; repeatable", collect)
    .option('--params <file>', 'a CSV file with one row of values for each address, or - for standard input')
    .option('--cache <folder>', 'keep responses there and reuse them')
    .option('--download <field>', 'save the files whose addresses are in this field')
    .option('--download-dir <folder>', 'where to save them', 'downloads')
    .option('--max <number>', 'the most listings for each address', wholeNumber(1, 100_000), 200)
    .addOption(
      new Option('--format <format>', 'how to print the data (default: table for listings, else json)').choices(
        FORMATS,
      ),
    )
    .action(async (urls, options) => (await import('./commands/scrape.js')).scrape(urls, withConfig(options)));

  program
    .command('extract')
    .description('read a saved page, offline, and print JSON')
    .argument('<file>', 'the page, or - for standard input')
    .requiredOption('--url <url>', 'the address that the page came from')
    .option('--status <number>', 'the HTTP status that it came with', wholeNumber(100, 599), 200)
    .option('--recipe <file>', 'a recipe in YAML or JSON')
    .action(async (file, options) => (await import('./commands/extract.js')).extractFile(file, withConfig(options)));

  const fixture = program
    .command('fixture')
    .description('keep pages with their expected output, and test against them');
  fixture
    .command('add')
    .description('save a cleaned page with what is read from it now')
    .argument('<url|file>')
    .option('--url <url>', 'for a file, the address that it came from')
    .option('--status <number>', 'for a file, the HTTP status that it came with', wholeNumber(100, 599), 200)
    .option('--recipe <file>', 'read it with this recipe')
    .option('--dir <folder>', 'where to save it', 'fixtures')
    .option('--name <name>', 'the name of its files')
    .action(async (source, options) => (await import('./commands/fixture.js')).addFixture(source, withConfig(options)));
  fixture
    .command('test')
    .description('read every fixture in a folder again, and report what differs')
    .argument('[folder]', 'the folder', 'fixtures')
    .action(async (folder, options) =>
      (await import('./commands/fixture.js')).testFixtures(folder, withConfig(options)),
    );

  program
    .command('worker')
    .description('crawl for a Veola on another machine, through Redis')
    .option('--redis-url <url>', 'in place of queue.redis_url')
    .option('--label <label>', 'also take the domains that are tied to this label; repeatable', collect)
    .option('--name <name>', 'its name on the Sites page (default: the host name)')
    .option('--concurrency <number>', 'jobs at one time, for each label', wholeNumber(1, 1000), 16)
    .action(async (options) => (await import('./commands/worker.js')).worker(withConfig(options)));

  addDataCommands(program, withConfig);
  return program;
}
