import postgres from 'postgres';

/** A connection URL, or the parts of one. */
export type DatabaseAddress =
  string | { host: string; port: number; username: string; password: string; database: string };

export interface DatabaseOptions {
  /** The most connections to open. */
  size: number;
  /** One more, for `quick`. */
  withQuick?: boolean;
  /** How long a statement may wait and run. Without it, as long as it takes. */
  timeoutSeconds?: number;
  /** A pooler such as PgBouncer keeps no prepared statements, and refuses settings at connection time. */
  pooled?: boolean;
  /** Told how long each statement took. */
  onStatement?: (seconds: number) => void;
}

/** Where statements run: the pool, or one transaction. Only code in db/ looks inside. */
export class Executor {
  constructor(
    readonly sql: postgres.ISql,
    protected readonly onStatement: DatabaseOptions['onStatement'],
  ) {}

  /** For a read that an index bounds, and that takes no lock. */
  get quick(): Executor {
    return this;
  }

  async run<Row>(text: string, values: unknown[] = [], prepare = false): Promise<Row[]> {
    const start = performance.now();
    try {
      return await this.sql.unsafe<Row[]>(text, values as never[], {
        prepare,
        simple: !prepare && values.length === 0,
      });
    } finally {
      this.onStatement?.((performance.now() - start) / 1000);
    }
  }
}

const CONNECT_SECONDS = 5;
const CANCEL_SECONDS = 2;
/** The only way in which a listener learns that the network has gone. */
const KEEP_ALIVE_SECONDS = 15;
/** PostgreSQL's own time-out goes first: the driver's cancel could hit a statement that is pipelined behind. */
const SERVER_AHEAD_MS = 500;

export class Database extends Executor {
  declare readonly sql: postgres.Sql;
  private readonly quickPool: Database | undefined;

  constructor(address: DatabaseAddress, options: DatabaseOptions) {
    const settings = connectionSettings(options);
    super(
      typeof address === 'string' ? postgres(address, settings) : postgres({ ...address, ...settings }),
      options.onStatement,
    );
    const { withQuick, ...shared } = options;
    if (withQuick && !options.pooled) this.quickPool = new Database(address, { ...shared, size: 1 });
  }

  /**
   * On one connection, the reads of many requests are pipelined: they share one system call and one wake-up of
   * PostgreSQL, which cost more than such a read does. Slow statements and transactions cannot hold them up there.
   */
  override get quick(): Executor {
    return this.quickPool ?? this;
  }

  /** Inside `work`, use only the executor that it is given: waiting for the pool there deadlocks once it is full. */
  transaction<Result>(work: (tx: Executor) => Promise<Result>): Promise<Result> {
    return this.sql.begin((sql) => work(new Executor(sql, this.onStatement)));
  }

  /** Everything that `read` reads is of one moment. */
  snapshot<Result>(read: (tx: Executor) => Promise<Result>): Promise<Result> {
    const mode = 'isolation level repeatable read read only';
    return this.sql.begin(mode, (sql) => read(new Executor(sql, this.onStatement)));
  }

  /** Statements that are still running after the wait are cut off. */
  async close({ waitSeconds } = { waitSeconds: CONNECT_SECONDS }): Promise<void> {
    await Promise.all([this.sql.end({ timeout: waitSeconds }), this.quickPool?.close({ waitSeconds })]);
  }
}

function connectionSettings({ size, timeoutSeconds = 0, pooled = false }: DatabaseOptions): postgres.Options<never> {
  const timeout = timeoutSeconds * 1000;
  return {
    max: size,
    prepare: !pooled,
    // Older poolers hand a connection on after the first answer, and lose those of statements sent along with it.
    ...(pooled && { max_pipeline: 1 }),
    idle_timeout: 300,
    keep_alive: KEEP_ALIVE_SECONDS,
    connect_timeout: CONNECT_SECONDS,
    queue_timeout: timeoutSeconds,
    query_timeout: timeoutSeconds,
    cancel_timeout: CANCEL_SECONDS,
    backoff: (attempt) => Math.min(1, 0.05 * attempt),
    onnotice: () => {},
    connection: {
      application_name: 'carrel',
      // Compiling a plan takes longer than any of these statements runs. The time-out frees the locks of a frozen server.
      ...(!pooled && {
        jit: 'off',
        statement_timeout: Math.max(0, timeout - SERVER_AHEAD_MS),
        idle_in_transaction_session_timeout: 2 * timeout,
      }),
    },
    transform: { column: { from: postgres.toCamel }, json: false },
    types: {
      // Ids and amounts stay far below 2^53.
      bigint: { to: 20, from: [20], serialize: String, parse: Number },
      // A day is no instant, and must not pass through the machine's time zone.
      day: { to: 1082, from: [1082], serialize: String, parse: String },
    } as never,
  };
}
