/** Finds the lists to choose from, in a document that has several. */

function namedEnums(json) {
  try {
    const { components, definitions, $defs } = JSON.parse(json);
    const schemas = Object.entries({ ...components?.schemas, ...definitions, ...$defs });
    return schemas.filter(([, schema]) => Array.isArray(schema?.enum)).map(([name]) => `#${name}`);
  } catch {
    return [];
  }
}

/**
 * The pointers that an `ambiguous` error names, with the names of schemas first. Its message stops with "…" after 30,
 * so the named enums of a JSON document are looked up as well.
 */
export function pointersIn({ code, message }, text) {
  const told = code === 'ambiguous' && /Point to one of: (.*?)\.( To list|$)/s.exec(message)?.[1].split(', ');
  if (!told) return [];
  const pointers = new Set([...(told.includes('…') ? namedEnums(text) : []), ...told]);
  const isName = (pointer) => /^#[^/]/.test(pointer);
  return [...pointers].sort((a, b) => isName(b) - isName(a));
}
