import { Command, InvalidArgumentError, Option } from 'commander';
import { SOURCE_NAMES } from '../model/item.js';
import { VERSION } from '../model/package.js';
import { FORMATS } from './formats.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const format = (): Option => new Option('--format <format>', 'how to print the data').choices(FORMATS).default('table');
const source = (): Option =>
  new Option('--source <source>', 'where listings come from').choices(SOURCE_NAMES).default('local');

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
    .action(async (options) => (await import('./serve.js')).serve(withConfig(options)));

  program
    .command('demo')
    .description('run Veola on a scratch database against made-up sites, offline')
    .option('--port <number>', 'the port of the dashboard (default: 8080, or a free one)', wholeNumber(0, 65_535))
    .action(async (options) => (await import('./demo.js')).demo(options));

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
      (await import('./search.js')).search(site, words.join(' '), withConfig(options)),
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
    .action(async (urls, options) => (await import('./scrape.js')).scrape(urls, withConfig(options)));

  program
    .command('extract')
    .description('read a saved page, offline, and print JSON')
    .argument('<file>', 'the page, or - for standard input')
    .requiredOption('--url <url>', 'the address that the page came from')
    .option('--status <number>', 'the HTTP status that it came with', wholeNumber(100, 599), 200)
    .option('--recipe <file>', 'a recipe in YAML or JSON')
    .action(async (file, options) => (await import('./extract.js')).extractFile(file, withConfig(options)));

  const item = program.command('item').description('manage what is tracked');
  item
    .command('add')
    .description('track a search or a link, and print its id')
    .requiredOption('--name <name>')
    .option('--query <query>', 'words to search for')
    .option('--url <url>', 'a product, a listing or a search to watch')
    .option('--wishlist <list>', "an Amazon wishlist's link or id, or a Throne link or user name")
    .option('--site <site>', 'a site to search; repeat it for several (default: the three marketplaces)', collect)
    .option('--target <amount>', 'alert at or under this price')
    .option('--currency <code>', "the target's currency (default: the home currency)")
    .option('--topic <topic>', 'the ntfy topic (default: the default topic)')
    .addOption(source())
    .option('--set <field=value>', 'any other field of the item, such as min_price=10; repeatable', collect)
    .action(async (options) => (await import('./item.js')).addItem(withConfig(options)));
  item
    .command('list')
    .description('print the tracked items')
    .addOption(format())
    .action(async (options) => (await import('./item.js')).listItems(withConfig(options)));

  program
    .command('poll')
    .description('poll now, try every undelivered alert, and exit')
    .argument('[id...]', 'item ids (default: every active item)')
    .action(async (ids, options) => (await import('./poll.js')).poll(ids, withConfig(options)));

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
    .action(async (source, options) => (await import('./fixture.js')).addFixture(source, withConfig(options)));
  fixture
    .command('test')
    .description('read every fixture in a folder again, and report what differs')
    .argument('[folder]', 'the folder', 'fixtures')
    .action(async (folder, options) => (await import('./fixture.js')).testFixtures(folder, withConfig(options)));

  const token = program.command('token').description('manage API tokens');
  token
    .command('create <name>')
    .description('make a token and print it')
    .action(async (name, options) => (await import('./token.js')).createToken(name, withConfig(options)));
  token
    .command('list')
    .description("print the tokens' names")
    .action(async (options) => (await import('./token.js')).listTokens(withConfig(options)));
  token
    .command('revoke <name>')
    .description('make a token stop working')
    .action(async (name, options) => (await import('./token.js')).revokeToken(name, withConfig(options)));

  return program;
}
