/** Stands in for an app's API, and is as slow as one. */
export async function searchTimeZones(query: string): Promise<{ id: string; name: string }[]> {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return Intl.supportedValuesOf('timeZone')
    .map((id) => ({ id, name: id.replaceAll('_', ' ') }))
    .filter(({ name }) => name.toLowerCase().includes(query.trim().toLowerCase()))
    .slice(0, 20);
}
