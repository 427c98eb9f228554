/** How many SQL statements the server runs for some requests, by its own metrics. */
export async function countStatements({ server }, act) {
  const metric = server.metrics.registry.getSingleMetric('carrel_database_statement_duration_seconds');
  const read = async () => (await metric.get()).values.find(({ metricName }) => metricName.endsWith('_count')).value;
  const before = await read();
  await act();
  return (await read()) - before;
}
