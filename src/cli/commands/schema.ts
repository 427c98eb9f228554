import { Command } from 'commander';

export function schemaCommand(): Command {
  return new Command('schema').description('print the GraphQL schema; needs no database').action(async () => {
    const { printSdl } = await import('../../graphql/schema.js');
    process.stdout.write(printSdl());
  });
}
