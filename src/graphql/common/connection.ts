import { type ClassType, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { List, Page, PageRequest } from '../../db/paging/page.js';
import { optional, record, required } from './describe.js';
import { type PageArgs, pageRequest } from './page-args.js';

@ObjectType(record('Where a page lies in its list.'))
class PageInfo {
  @Field(() => Boolean, required('Whether more follows this page.')) hasNextPage!: boolean;
  @Field(() => Boolean, required('Whether more comes before this page.')) hasPreviousPage!: boolean;
  @Field(() => String, optional('Pass as `before` for the previous page. Null on an empty page.')) startCursor?: string;
  @Field(() => String, optional('Pass as `after` for the next page. Null on an empty page.')) endCursor?: string;
}

/** What a resolver gives for a connection. The page and the count are each read once, and only if they are selected. */
export class Connection<Row> {
  private readonly request: PageRequest;
  private read: Promise<Page<Row>> | undefined;
  private counted: Promise<number> | undefined;

  constructor(
    private readonly list: List<Row>,
    args: PageArgs,
  ) {
    this.request = pageRequest(args);
  }

  page(): Promise<Page<Row>> {
    return (this.read ??= this.list.page(this.request));
  }

  count(): Promise<number> {
    return (this.counted ??= this.list.count());
  }
}

/** Declares the types `<name>Connection` and `<name>Edge`. The class is the connection's type and its resolver. */
export function connectionType<Row extends object>(name: string, nodeType: () => ClassType): ClassType {
  @ObjectType(`${name}Edge`, record(`One ${name} and its place in a list.`))
  class Edge {
    @Field(() => String, required('Stays good when rows are added or removed.')) cursor!: string;
    @Field(nodeType, required(`The ${name}.`)) node!: Row;
  }

  @ObjectType(`${name}Connection`, record(`A page of a list of the type ${name}.`))
  @Resolver(() => ConnectionType)
  class ConnectionType {
    @FieldResolver(() => [Edge], required('The page, with a cursor for each entry.'))
    async edges(@Root() connection: Connection<Row>): Promise<Edge[]> {
      const page = await connection.page();
      return page.rows.map((node) => ({ cursor: page.cursorOf(node), node }));
    }

    @FieldResolver(() => [nodeType()], required('The page, without cursors.'))
    nodes(@Root() connection: Connection<Row>): Promise<Row[]> {
      return connection.page().then(({ rows }) => rows);
    }

    @FieldResolver(() => PageInfo, required('How to get the next page and the previous one.'))
    async pageInfo(@Root() connection: Connection<Row>): Promise<PageInfo> {
      const page = await connection.page();
      const [first, last] = [page.rows[0], page.rows.at(-1)];
      const { hasNextPage, hasPreviousPage } = page;
      return {
        hasNextPage,
        hasPreviousPage,
        startCursor: first && page.cursorOf(first),
        endCursor: last && page.cursorOf(last),
      };
    }

    @FieldResolver(() => Int, required('The length of the whole list. Counted only when it is asked for.'))
    totalCount(@Root() connection: Connection<Row>): Promise<number> {
      return connection.count();
    }
  }
  return ConnectionType;
}
