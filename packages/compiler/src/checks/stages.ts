import { compare, conjuncts } from '../sql/build.ts'
import { canFail } from '../sql/can-fail.ts'
import { flatten, idsOf, inputsOf, reach, type Part } from '../sql/joins.ts'
import { freeSources, sourceInputs } from '../sql/references.ts'
import { isBare } from '../sql/shape.ts'
import type { Expr, From, Source, SourceId } from '../sql/tree.ts'
import { sourcesOf } from '../sql/walk.ts'

/** A conjunct of WHERE or ON, with any plain EXISTS or IN in it opened into the matching join. */
export interface Filter {
  readonly original: Expr
  readonly sources: readonly Source[]
  readonly safe: readonly Expr[]
  readonly risky: readonly Expr[]
}

/**
 * The order in which a select's tables and conjuncts take effect. The checks accept conjuncts in this order, and the
 * fence evaluates what can fail in this order, which is why no error can come from a row not yet cleared.
 */
export interface Stages {
  /** What the dependent parts build on, and the filters on those alone. */
  readonly first: { readonly parts: readonly Part[]; readonly filters: readonly Filter[] }
  /** Optional sides and lateral sources, as written. */
  readonly dependent: readonly Part[]
  /** Tables that are joined only through a dependent part, and all other filters. */
  readonly last: { readonly parts: readonly Part[]; readonly filters: readonly Filter[] }
  /** Every filter. Their risky conjuncts come after everything else, in this order. */
  readonly filters: readonly Filter[]
}

export function stagesOf(from: From | undefined, where: readonly Expr[]): Stages {
  const flat = flatten(from)
  const own = new Set(sourcesOf(from).map(({ id }) => id))
  const filters = [...flat.conjuncts, ...where].flatMap(conjuncts).map(filterOf)
  const uses = new Map(filters.map((filter) => [filter, [...freeSources(filter.original)].filter((id) => own.has(id))]))
  const dependent = flat.parts.filter((part) => part.kind === 'optional' || inputsOf(part).some((id) => own.has(id)))
  const dependentIds = new Set(dependent.flatMap(idsOf))
  const links = [...uses.values()].filter((ids) => !ids.some((id) => dependentIds.has(id)))
  const anchored = reach(dependent.flatMap(inputsOf), links)
  const beyond = reach([...uses.values()].filter((ids) => !links.includes(ids)).flat(), links)
  const isLast = (id: SourceId): boolean => dependentIds.has(id) || (beyond.has(id) && !anchored.has(id))
  const independent = flat.parts.filter((part) => !dependent.includes(part))
  const lastParts = independent.filter((part) => part.kind === 'source' && isLast(part.from.id))
  const late = new Set([...dependentIds, ...lastParts.flatMap(idsOf)])
  const lastFilters = filters.filter((filter) => uses.get(filter)?.some((id) => late.has(id)))
  const isJoin = (filter: Filter): boolean => (uses.get(filter)?.length ?? 0) > 1
  return {
    first: {
      parts: independent.filter((part) => !lastParts.includes(part)),
      filters: filters.filter((filter) => !lastFilters.includes(filter)),
    },
    dependent,
    last: { parts: lastParts, filters: lastFilters },
    // As in a planner, a filter on one table comes before a join, which it may be there to protect.
    filters: filters.toSorted((a, b) => Number(isJoin(a)) - Number(isJoin(b))),
  }
}

function filterOf(original: Expr): Filter {
  const opened = open(original)
  const risky = opened.conjuncts.filter(canFail)
  return { original, sources: opened.sources, risky, safe: opened.conjuncts.filter((each) => !risky.includes(each)) }
}

function open(conjunct: Expr): { sources: Source[]; conjuncts: Expr[] } {
  const closed = { sources: [], conjuncts: [conjunct] }
  const isIn = conjunct.kind === 'quantified' && conjunct.op === '=' && conjunct.quantifier === 'any'
  if ((conjunct.kind !== 'exists' && !isIn) || !isBare(conjunct.query)) return closed
  if (conjunct.probed || conjunct.query.probed) return closed
  const { query } = conjunct
  const flat = flatten(query.from)
  const sources = flat.parts.flatMap((part) => (part.kind === 'source' ? [part.from] : []))
  const lateral = sources.flatMap(sourceInputs).some((input) => freeSources(input).size > 0)
  if (sources.length < flat.parts.length || lateral || query.orderBy.length > 0) return closed
  const matches = isIn
    ? conjunct.left.flatMap((left, at) =>
        query.items[at] ? [{ ...compare(left, '=', query.items[at].expr), harmless: conjunct.harmless }] : [],
      )
    : []
  if (matches.length !== query.items.length) return closed
  const inner = [...flat.conjuncts, ...query.where, ...matches].flatMap(conjuncts).map(open)
  return {
    sources: [...sources, ...inner.flatMap((each) => each.sources)],
    conjuncts: inner.flatMap((each) => each.conjuncts),
  }
}
