import {
  type FieldNode,
  getArgumentValues,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isAbstractType,
  isCompositeType,
  isListType,
  type OperationDefinitionNode,
} from 'graphql';
import { collectFields, collectSubfields } from 'graphql/execution/collectFields.js';
import { getFieldDef } from 'graphql/execution/execute.js';
import { MOST_PRINTED_AT_ONCE } from '../../domain/sign-in-code.js';
import { MOST_SIGHTINGS } from '../../domain/stocktake.js';
import { listLength } from '../../services/arguments.js';
import { activityDayCount } from '../../services/reports/dashboard.js';
import { pageRequest } from '../common/page-args.js';
import { LOAN_COUNTS, POPULAR_BOOKS } from '../dashboard/resolver.js';
import { FACET_VALUES } from '../search/fields.js';
import { SUGGESTIONS } from '../search/resolver.js';
import type { Fragments } from './shape.js';

type Values = Record<string, unknown>;

/** The lists that are no page of a connection. Those of introspection stand at about their average length. */
const LIST_LENGTHS: Record<string, (args: Values, schema: GraphQLSchema) => number> = {
  'Book.contributors': () => 10,
  'BookDraft.contributors': () => 10,
  'Dashboard.popularBooks': ({ limit }) => listLength((limit as number | null) ?? POPULAR_BOOKS),
  'Dashboard.activity': ({ from, to }) => activityDayCount(from as string, to as string),
  'Dashboard.ledgerTotals': () => 20,
  'Dashboard.loans': ({ limit }) => listLength((limit as number | null) ?? LOAN_COUNTS),
  'MarkSeenPayload.sightings': () => MOST_SIGHTINGS,
  'Query.branches': () => 20,
  'Query.itemTypes': () => 20,
  'Query.memberTypes': () => 20,
  'Query.suggestions': ({ limit }) => listLength((limit as number | null) ?? SUGGESTIONS),
  'SignInCodesPayload.codes': () => MOST_PRINTED_AT_ONCE,
  '__Schema.types': (_, schema) => Object.keys(schema.getTypeMap()).length,
  '__Field.args': () => 1,
  '__Type.interfaces': () => 1,
  '__Type.possibleTypes': () => 1,
};

/** For the fields that make the database work far harder than their objects show. */
const SURCHARGES: Record<string, number> = {
  'Query.searchCatalog': 1000,
  'Query.suggestions': 250,
  'CatalogSearch.books': 500,
  'CatalogSearch.facet': 500,
  'Dashboard.loans': 1000,
  'Dashboard.ledgerTotals': 500,
};

/** Such as `userErrors`. */
const SHORT_LIST = 5;

/** The objects that an operation could return. Throws for a page size or a range that is not allowed. */
export function costOf(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  fragments: Fragments,
  variables: Values,
): number {
  function ofObject(type: GraphQLObjectType, selected: Map<string, readonly FieldNode[]>, pageSize?: number): number {
    const seen = new Set<string>();
    let cost = 0;
    for (const nodes of selected.values()) {
      const field = getFieldDef(schema, type, nodes[0]!)!;
      // A plain value is free, but not again under an alias: that would multiply a long text at no cost.
      cost += isCompositeType(getNamedType(field.type))
        ? ofField(type, field, nodes, pageSize)
        : Number(seen.has(field.name));
      seen.add(field.name);
    }
    return cost;
  }

  function ofField(
    parent: GraphQLObjectType,
    field: GraphQLField<unknown, unknown>,
    nodes: readonly FieldNode[],
    pageSize?: number,
  ): number {
    // It only unwraps a list or a non-null type, but the usual introspection query nests it nine times.
    const itself = field.name === 'ofType' ? 0 : 1;
    const args = getArgumentValues(field, nodes[0]!, variables);
    const type = getNamedType(field.type);
    const innerPageSize = lengthWithin(type.name, args);
    const costs = (isAbstractType(type) ? schema.getPossibleTypes(type) : [type as GraphQLObjectType]).map((possible) =>
      ofObject(possible, collectSubfields(schema, fragments, variables, possible, nodes), innerPageSize),
    );
    const name = `${parent.name}.${field.name}`;
    const count = isListType(getNullableType(field.type))
      ? (pageSize ?? LIST_LENGTHS[name]?.(args, schema) ?? SHORT_LIST)
      : 1;
    return (SURCHARGES[name] ?? 0) + count * (itself + Math.max(...costs));
  }

  const root = schema.getRootType(operation.operation)!;
  return ofObject(root, collectFields(schema, fragments, variables, root, operation.selectionSet));
}

/** For a field whose arguments set the length of the list inside it. */
function lengthWithin(type: string, args: Values): number | undefined {
  if (type === 'Facet') return listLength((args.limit as number | null) ?? FACET_VALUES);
  return type.endsWith('Connection') ? pageRequest(args).size : undefined;
}
