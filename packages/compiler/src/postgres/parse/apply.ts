import type { Span } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import type { Operation } from '../../sql/tree.ts'
import { hull } from './source.ts'

export type Apply = Expr & { readonly kind: 'apply' }
export type Traits = Omit<Operation, 'name' | 'pieces'>

/** SQL text and the expressions in it. The text is only ever fixed words and quoted identifiers. */
export type Parts = string | Expr | readonly Parts[]

export const scalar = (nulls: Traits['nulls']): Traits => ({ scope: 'scalar', stability: 'stable', nulls })

export function apply(span: Span, name: string, traits: Traits, parts: Parts): Apply {
  const pieces: string[] = []
  const args: Expr[] = []
  let piece = ''
  const add = (part: Parts): void => {
    if (typeof part === 'string') piece += part
    else if ('kind' in part) {
      pieces.push(piece)
      args.push(part)
      piece = ''
    } else part.forEach(add)
  }
  add(parts)
  return { kind: 'apply', span: hull(span, args), operation: { name, pieces: [...pieces, piece], ...traits }, args }
}

export function separated(parts: readonly Parts[], separator: string = ', '): Parts {
  return parts.map((part, index) => (index > 0 ? [separator, part] : part))
}

export function negatedIf(negate: boolean, arg: Expr): Expr {
  return negate ? { kind: 'not', span: arg.span, arg } : arg
}

export const isRow = (expr: Expr): expr is Apply => expr.kind === 'apply' && expr.operation.name === 'row'
