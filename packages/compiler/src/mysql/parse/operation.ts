import { CompileError, type Span } from '../../diagnostics.ts'
import type { Expr } from '../../query/syntax.ts'
import type { SqlType } from '../../schema/model.ts'
import type { Operation } from '../../sql/tree.ts'
import { mysqlStyle } from '../style.ts'

export type Apply = Expr & { readonly kind: 'apply' }
export type Traits = Partial<Omit<Operation, 'name' | 'pieces'>>

/** SQL around arguments. A string is the parser's own text, or a name or string that it has quoted: never source text. */
export type Part = string | Expr

export function apply(name: string, parts: readonly Part[], traits: Traits, span: Span, type?: SqlType): Apply {
  const pieces = ['']
  const args: Expr[] = []
  for (const part of parts) {
    if (typeof part === 'string') pieces[args.length] += part
    else pieces[args.push(part)] = ''
  }
  if (name !== 'row') for (const arg of args) checkWidth(arg, 1)
  const cautious = { scope: 'scalar', stability: 'stable', nulls: 'maybe' } as const
  return { kind: 'apply', operation: { name, pieces, ...cautious, ...traits }, args, span, ...(type && { type }) }
}

export function membersOf(expr: Expr): readonly Expr[] {
  return expr.kind === 'apply' && expr.operation.name === 'row' ? expr.args : [expr]
}

/** A subquery's width is not known until its `*` is written out, so it passes. */
export function checkWidth(expr: Expr, width: number): void {
  const { length } = membersOf(expr)
  if (length === width || expr.kind === 'scalar') return
  const count = (values: number): string => (values === 1 ? 'one value' : `a row of ${values}`)
  const message = `Expected ${count(width)}, but found ${count(length)}.`
  throw new CompileError('column-count', message, expr.span, 'A row can only be compared with a row of its own width.')
}

export function commas(items: readonly (Part | readonly Part[])[]): Part[] {
  return items.flatMap((item, index) => (index > 0 ? [', ', item].flat() : item))
}

/** For the places where the grammar takes one string or hexadecimal token, and no expression. */
export function stringToken(value: string): string {
  const printed = mysqlStyle.string(value)
  return printed.startsWith("'") ? printed : `X'${Buffer.from(value).toString('hex')}'`
}

/** NULL only if an argument is. */
export const STRICT: Traits = { nulls: 'strict' }
/** May give NULL for an argument that makes no sense. */
export const LENIENT: Traits = { nulls: 'maybe' }
