import { Argument, type Command, Option } from 'commander';
import { collect, format, source, type WithConfig, wholeNumber } from './options.js';

/** Declares the commands that look after the database. */
export function addDataCommands(program: Command, withConfig: WithConfig): void {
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
    .action(async (options) => (await import('./commands/item.js')).addItem(withConfig(options)));
  item
    .command('list')
    .description('print the tracked items')
    .addOption(format())
    .action(async (options) => (await import('./commands/item.js')).listItems(withConfig(options)));

  program
    .command('poll')
    .description('poll now, try every undelivered alert, delete what is past keeping, and exit')
    .argument('[id...]', 'item ids (default: every active item)')
    .option('--due', 'only the items whose interval has passed, as for cron')
    .action(async (ids, options) => (await import('./commands/poll.js')).poll(ids, withConfig(options)));

  const token = program.command('token').description('manage API tokens');
  token
    .command('create <name>')
    .description('make a token and print it')
    .action(async (name, options) => (await import('./commands/token.js')).createToken(name, withConfig(options)));
  token
    .command('list')
    .description("print the tokens' names")
    .action(async (options) => (await import('./commands/token.js')).listTokens(withConfig(options)));
  token
    .command('revoke <name>')
    .description('make a token stop working')
    .action(async (name, options) => (await import('./commands/token.js')).revokeToken(name, withConfig(options)));

  const user = program.command('user').description("manage the dashboard's users");
  const stdin = ['--password-stdin', 'read the password from standard input, in place of making one up'] as const;
  user
    .command('list')
    .description('print the users')
    .action(async (options) => (await import('./commands/user.js')).listUsers(withConfig(options)));
  user
    .command('add <name>')
    .description('add a user and print their password')
    .option('--admin', 'make them an admin, as the first user always is')
    .option(...stdin)
    .action(async (name, options) => (await import('./commands/user.js')).addUser(name, withConfig(options)));
  user
    .command('reset <name>')
    .description('give a user a new password and print it')
    .option(...stdin)
    .action(async (name, options) => (await import('./commands/user.js')).resetPassword(name, withConfig(options)));

  program
    .command('import')
    .description('add the items in a CSV or JSON file')
    .argument('<file>', 'the file, or - for standard input')
    .option('--dry-run', 'only say what would be added')
    .option('--encoding <name>', 'such as windows-1250 or GBK (default: detected)')
    .action(async (file, options) => (await import('./commands/transfer.js')).importFile(file, withConfig(options)));

  program
    .command('export')
    .description('print items, results or price history')
    .addArgument(new Argument('[what]').choices(['items', 'results', 'history']).default('items'))
    .addOption(new Option('--format <format>', 'how to print the data').choices(['csv', 'json']).default('csv'))
    .option('--item <id>', "only this item's", wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .action(async (what, options) => (await import('./commands/transfer.js')).exportFile(what, withConfig(options)));

  program
    .command('backup')
    .description('copy the database, even while Veola runs, and print where to')
    .argument('[file|folder]', 'where to write (default: beside the database)')
    .action(async (place, options) => (await import('./commands/backup.js')).backup(place, withConfig(options)));

  program
    .command('restore')
    .description('put a backup in the place of the database, which is kept')
    .argument('<file>')
    .action(async (file, options) => (await import('./commands/backup.js')).restoreBackup(file, withConfig(options)));

  program
    .command('check-sites')
    .description('make one small search on each site, and say what to do about a failure')
    .argument('[sites...]', 'only these (default: all)')
    .option('--report <folder>', 'save a report of each failure there, with nothing private in it')
    .action(async (sites, options) =>
      (await import('./commands/check-sites.js')).checkMySites(sites, withConfig(options)),
    );

  program
    .command('doctor')
    .description('check the set-up, and say how to fix what is wrong')
    .action(async (options) => (await import('./commands/doctor.js')).doctor(withConfig(options)));
}
