import { freeSources } from './references.ts'
import type { Expr } from './tree.ts'

const IGNORED = new Set(['span', 'alias', 'harmless', 'probed'])
const known = new WeakMap<Expr, string>()

/** Equal for expressions that differ only in their positions, their marks, and the ids and aliases of sources that they bind. */
export function fingerprint(expr: Expr): string {
  const found = known.get(expr) ?? serialise(expr)
  known.set(expr, found)
  return found
}

function serialise(expr: Expr): string {
  const free = freeSources(expr)
  const bound = new Map<number, string>()
  return JSON.stringify(expr, (key, value: unknown): unknown => {
    if (IGNORED.has(key)) return undefined
    if ((key === 'id' || key === 'source') && typeof value === 'number' && !free.has(value)) {
      if (!bound.has(value)) bound.set(value, `bound ${bound.size}`)
      return bound.get(value)
    }
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return key === 'columns' ? value.map(({ name }: { name: string }) => name).join() : value
    if ('id' in value && (key === 'table' || key === 'cte')) return value.id
    if (key === 'type' && 'sql' in value) return value.sql
    return Object.fromEntries(Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1)))
  })
}

export function distinctExprs(exprs: readonly Expr[]): Expr[] {
  return [...new Map(exprs.map((expr) => [fingerprint(expr), expr])).values()]
}
