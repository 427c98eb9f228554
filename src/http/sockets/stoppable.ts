/** A generator that is waiting cannot be told to return until it wakes. This one is woken by the abort. */
export function stoppable<Value>(generator: AsyncGenerator<Value>, ending: AbortController): AsyncGenerator<Value> {
  const finish = generator.return.bind(generator);
  generator.return = (value) => {
    ending.abort();
    return finish(value);
  };
  return generator;
}
