import { type ClassType, Field, FieldResolver, ID, InterfaceType, ObjectType, Resolver, Root } from 'type-graphql';
import { formatId, type NodeKind } from '../../domain/ids.js';
import { record, required } from '../common/describe.js';

const ID_FIELD = required('Unique across all types. Treat it as opaque.');

@InterfaceType({
  description: 'A record that `node` can fetch again by its id.',
  resolveType: ({ __typename }: { __typename: string }) => __typename,
})
export abstract class Node {
  @Field(() => ID, ID_FIELD) id!: number;
}

/** Declares an object type that implements Node. */
export function NodeType(name: string, description: string): ClassDecorator {
  return ObjectType(name, { ...record(description), implements: Node });
}

/** The resolver of one type's `id`, which is the row's number behind the name of its kind. */
export function idResolver(kind: NodeKind, type: ClassType, onlyId?: number): ClassType {
  @Resolver(() => type)
  class IdResolver {
    @FieldResolver(() => ID, ID_FIELD)
    id(@Root() row: { id: number }): string {
      return formatId(kind, onlyId ?? row.id);
    }
  }
  return IdResolver;
}
