/** One request of a search, and the one whose link led to it. */
interface Step {
  url: string;
  previous?: Step;
}

/** Links are kept for all the pickers that share a loader, and the oldest is forgotten first. */
const MAX_LINKS = 1000;
/** The base of relative URLs where there is no page, as on a server with a `fetch` of its own. */
const NOWHERE = 'http://nowhere.invalid';
/** A HAL link may be a template, as in `?page=2{&sort*}`. */
const OPTIONAL_PARAMETERS = /\{[?&][^{}]*\}/g;

const locate = (url: string): URL => new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href ?? NOWHERE);

/** Where a link leads. Nothing if that is another origin, which must not be sent the page's credentials. */
function follow(link: string, from: string): string | undefined {
  const here = locate(from);
  let there;
  try {
    there = new URL(link.replace(OPTIONAL_PARAMETERS, ''), here);
  } catch {
    return undefined;
  }
  if (there.protocol !== here.protocol || there.host !== here.host || there.pathname.startsWith('//')) return undefined;
  // Laravel's links leave out the rest of the query, and would lose the search.
  const [, name] = /^\?(cursor|page)=[^&]*$/.exec(there.search) ?? [];
  if (name && there.pathname === here.pathname) {
    here.searchParams.set(name, there.searchParams.get(name)!);
    there = here;
  }
  return there.href.replace(NOWHERE, '');
}

/**
 * Whether a `src` that pages by itself must take a link all the same, since the link has a parameter that it lacks.
 * One that cannot be followed counts only if it has a cursor: a server behind a proxy may not know its own origin.
 */
export function needsLink(link: string, from: string): boolean {
  const url = follow(link, from);
  const { searchParams } = locate(from);
  return url ? [...locate(url).searchParams.keys()].some((name) => !searchParams.has(name)) : /[?&]cursor=/.test(link);
}

/** Loaders are asked for offsets. This remembers which link stands for each. */
export class NextLinks {
  #steps = new Map<string, Step>();

  get(query: string, offset: number): Step | undefined {
    return this.#steps.get(`${offset} ${query}`);
  }

  /** False if the link leaves the origin, or leads back to a page that the search has had. */
  add(
    query: string,
    offset: number,
    link: string,
    from: string,
    previous: Step = { url: follow(from, from)! },
  ): boolean {
    const url = follow(link, from);
    if (!url) return false;
    for (let step: Step | undefined = previous; step; step = step.previous) if (step.url === url) return false;
    this.#steps.set(`${offset} ${query}`, { url, previous });
    if (this.#steps.size > MAX_LINKS) this.#steps.delete(this.#steps.keys().next().value!);
    return true;
  }
}
