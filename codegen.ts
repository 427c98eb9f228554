import type { CodegenConfig } from '@graphql-codegen/cli';

/** Checks the operations that the tests post against the committed schema, and types them. */
const config: CodegenConfig = {
  schema: 'schema/schema.graphql',
  documents: 'tests/support/operations.graphql',
  generates: {
    'tests/generated/': {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      config: {
        documentMode: 'string',
        useTypeImports: true,
        scalars: { Date: 'string', DateTime: 'string', DateOrDateTime: 'string', Decimal: 'string', JSON: 'unknown' },
      },
    },
  },
};

export default config;
