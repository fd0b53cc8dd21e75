import type { CellRules } from '../dialect.ts'
import type { Policy } from '../policy/model.ts'
import { and, conjuncts } from '../sql/build.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import { assemble, idsOf, inputsOf, type Part } from '../sql/joins.ts'
import { freeSources } from '../sql/references.ts'
import type { Expr, SourceId, TableSource } from '../sql/tree.ts'
import type { Node } from '../sql/walk.ts'
import type { Access } from './access.ts'
import type { Permission, Requirement, Rows } from './model.ts'
import type { Unstable } from './stability.ts'

/** What a select knows of the role and of the queries around it. */
export interface Context {
  readonly policy: Policy
  readonly access: Access
  readonly cells: CellRules
  /** The outer rows that are left, outermost first. Their cells are checked out there. */
  readonly outer: readonly { readonly rows: Rows; readonly ids: ReadonlySet<SourceId> }[]
  readonly unstable: Unstable
  /** Whether to leave out a check that an earlier one on the same rows implies. */
  readonly reuse: boolean
  /** Whether tables may be tried in several orders. Not inside one of those tries, or they would multiply. */
  readonly alternatives: boolean
}

/** How far the checking of one select has come. */
export interface Progress {
  readonly context: Context
  /** Every source reached so far, even those too unstable to be in `parts`. */
  readonly ids: ReadonlySet<SourceId>
  readonly parts: readonly Part[]
  /** From the accepted conjuncts. */
  readonly facts: readonly Expr[]
  readonly tables: ReadonlyMap<SourceId, TableSource>
  /** For a table on an optional side, the rows that its ON leaves. WHERE does not narrow them. */
  readonly sides: ReadonlyMap<SourceId, Progress>
  /** The conjuncts of rules that hold on all the rows left, by source. */
  readonly cleared: ReadonlySet<string>
  readonly requirements: readonly Requirement[]
}

export function begin(context: Context): Progress {
  const empty = { ids: new Set<SourceId>(), tables: new Map(), sides: new Map(), cleared: new Set<string>() }
  return { context, parts: [], facts: [], requirements: [], ...empty }
}

export function require(progress: Progress, ...requirements: readonly Requirement[]): Progress {
  return { ...progress, requirements: [...progress.requirements, ...requirements] }
}

const clearedKey = (source: SourceId, conjunct: Expr): string => `${source} ${fingerprint(conjunct)}`

export function markCleared(progress: Progress, source: TableSource, permissions: readonly Permission[]): Progress {
  // Whoever may read a cell may know that its row exists.
  const all = [...permissions, progress.context.access.row(source.table)]
  const keys = all.flatMap(({ expr }) => conjuncts(expr)).map((conjunct) => clearedKey(source.id, conjunct))
  return { ...progress, cleared: new Set([...progress.cleared, ...keys]) }
}

/** What is still to be shown of these permissions. */
export function uncleared(progress: Progress, source: SourceId, permissions: readonly Permission[]): Expr {
  const all = new Map(
    permissions.flatMap(({ expr }) => conjuncts(expr)).map((each) => [clearedKey(source, each), each]),
  )
  return and([...all].filter(([key]) => !progress.context.reuse || !progress.cleared.has(key)).map(([, each]) => each))
}

/** The rows left of these sources: with every fact on them, and whatever those facts join them to. */
export function rowsOf(progress: Progress, wanted: Iterable<SourceId>): Rows {
  const local = (ids: Iterable<SourceId>): SourceId[] => [...ids].filter((id) => progress.ids.has(id))
  const uses = progress.facts.map((fact) => local(freeSources(fact)))
  const included = new Set(local(wanted))
  for (const id of included) {
    const part = progress.parts.find((candidate) => idsOf(candidate).includes(id))
    const joined = [
      ...uses.filter((ids) => ids.includes(id)).flat(),
      ...(part ? [...idsOf(part), ...inputsOf(part)] : []),
    ]
    for (const other of local(joined)) included.add(other)
  }
  return {
    from: assemble(progress.parts.filter((part) => idsOf(part).some((id) => included.has(id)))),
    facts: progress.facts.filter((_, index) => uses[index]?.every((id) => included.has(id))),
  }
}

/** The sources without which the select has no row at all. */
export function preservedIds(progress: Progress): SourceId[] {
  return progress.parts.filter((part) => part.kind !== 'optional').flatMap(idsOf)
}

export function scopesOf(context: Context, rows: Rows): Rows[] {
  return [...context.outer.map((outer) => outer.rows), rows]
}

/**
 * The context of something nested here. It is checked for each outer row that it refers to. An outer select that it
 * does not refer to is left out: with an aggregate, that select can evaluate it though it has no rows.
 *
 * Where the outer cells were cleared only `along` other sources, the rows must be taken along those too. Else, with one
 * of those empty, the verdict here would tell of cells that were never cleared.
 */
export function nestedContext(
  progress: Progress,
  node: Node,
  guards: readonly Expr[] = [],
  along: readonly SourceId[] = [],
): Context {
  const uses = freeSources(node)
  const rows = rowsOf(progress, [...uses, ...along, ...guards.flatMap((guard) => [...freeSources(guard)])])
  const here = { rows: { ...rows, facts: [...rows.facts, ...guards] }, ids: progress.ids }
  const outer = [...progress.context.outer, here]
  const depth = outer.findLastIndex(({ ids }) => [...uses].some((id) => ids.has(id)))
  return { ...progress.context, outer: outer.slice(0, depth + 1) }
}
