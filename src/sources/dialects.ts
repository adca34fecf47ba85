/** The names by which back ends wrap a list and say how long it is. Each row has a reply in `test/sources/dialects.test.js`. */

/** Where a reply keeps its list, in any letter case. */
export const ENVELOPES = [
  'value', // OData
  'values', // Jira, Bitbucket
  '$value',
  '$values', // .NET, with references preserved
  'results', // Django REST Framework, Select2, OData 2
  'content', // Spring Data
  'items', // fastapi-pagination, Google
  'data', // Laravel, JSON:API, Strapi, Directus, nestjs-paginate
];

/** Names that are too common to look for first, but that settle which of several tables is the list. */
export const LIKELY_LISTS = [
  'member', // API Platform
  'hits', // Elasticsearch
];

/** Where a row keeps its fields. */
export const ROW_BODIES = [
  'attributes', // JSON:API, Strapi 4
  '_source', // Elasticsearch
];

/** Parts of a reply that are about the list or the request, and are never the list. */
export const ABOUT = /^(_?links|meta|page(able|_?info)?|pagination|paging|sort|(error|warning|message)s?|hydra:view)$/i;

/** A name as the tables below have it: its letters alone, so `@odata.count` and `hydra:next` are `count` and `next`. */
export const bareName = (name: string): string => name.toLowerCase().replace(/^@?(odata|hydra)|[^a-z]/g, '');

/** How many rows there are in all. */
export const TOTALS = [
  'count', // Django REST Framework, OData
  'total', // Laravel, Strapi, fastapi-pagination; Elasticsearch, as `{ value }`
  'totalelements', // Spring Data
  'totalitems', // API Platform, nestjs-paginate
  'totalcount', // Directus, unless it has `filter_count`; GitHub
  'totaldocs', // Payload
  'totalsize', // Salesforce
  'totalresults', // SCIM
  'totalrecords',
  'totalentries', // will_paginate
];

/** How many pages there are. */
export const PAGE_COUNTS = [
  'totalpages', // Spring Data, nestjs-paginate
  'pagecount', // Strapi
];

/** What is set if another page follows. Where it is a URL, or has one as `href`, it is the link to that page. */
export const NEXT = [
  'next', // Django REST Framework, JSON:API, HAL, API Platform, Laravel's resources, OData 2
  'nextlink', // OData 4
  'nextpageurl', // Laravel
  'nextrecordsurl', // Salesforce
  'nexturl',
  'nextpage', // Payload
  'nextcursor', // Laravel
  'nextpagetoken', // Google
  'nextrecordstoken',
  'nexttoken', // AWS
  'more', // Select2
  'hasmore', // Stripe
  'hasnext',
  'hasnextpage', // Relay, Payload
];
