import { nothing } from 'lit';

/** Several things that are seldom there, in one place of a template. Each place costs every picker a node. */
export const anyOf = (...things: unknown[]): unknown => (things.some((thing) => thing !== nothing) ? things : nothing);
