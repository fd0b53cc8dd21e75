import { lines, parenthesised } from './layout.ts'
import type { PrintContext } from './print-style.ts'
import { printQuery } from './print-query.ts'
import { printWrite } from './print-write.ts'
import { newScope, type Scope } from './print-scope.ts'
import type { Statement } from './statement.ts'
import type { Expr, Is, Literal } from './tree.ts'
import { typeOf } from './types.ts'

/** A write is printed in PostgreSQL's form. */
export function printStatement(statement: Statement, context: PrintContext): string {
  const scope = newScope(context)
  return statement.kind === 'read' ? printQuery(statement.query, scope) : printWrite(statement, scope)
}

/** Every compound expression is parenthesised, so that no precedence rule has a say in what it means. */
export function printExpr(expr: Expr, scope: Scope): string {
  const { style, override } = scope.context
  const print = (inner: Expr): string => printExpr(inner, scope)
  const given = override(expr)
  if (given !== undefined) return given
  switch (expr.kind) {
    case 'literal':
      return printLiteral(expr, scope)
    case 'param':
    case 'caller':
    case 'can-read':
      throw new Error(`Nothing was given to print for a ${expr.kind} node`)
    case 'column':
      return `${scope.names.source(expr.source)}.${style.identifier(expr.column)}`
    case 'row':
      // A bare alias could be taken for a column, and a bare `t.*` would be written out as several.
      return `COALESCE(${scope.names.source(expr.source)}.*)`
    case 'output':
      return style.identifier(scope.outputs[expr.index] ?? '')
    case 'and':
    case 'or':
      return `(${expr.args.map(print).join(` ${expr.kind.toUpperCase()} `)})`
    case 'not':
      if (expr.arg.kind === 'is' && !testsRow(expr.arg))
        return `(${print(expr.arg.arg)} IS NOT ${expr.arg.test.toUpperCase()})`
      return `(NOT ${print(expr.arg)})`
    case 'compare':
      return `(${print(expr.left)} ${expr.op === 'same' ? style.sameOperator : expr.op} ${print(expr.right)})`
    case 'is':
      if (testsRow(expr)) return `(${print(expr.arg)} ${style.sameOperator} NULL)`
      return `(${print(expr.arg)} IS ${expr.test.toUpperCase()})`
    case 'in': {
      const [only, second] = expr.values
      // `IN ((SELECT …))` would be a search of the subquery, which is FALSE where it has no row.
      if (only?.kind === 'scalar' && !second) return `(${print(expr.arg)} = ${print(only)})`
      return `(${print(expr.arg)} IN (${expr.values.map(print).join(', ')}))`
    }
    case 'in-list':
      return style.inList(print(expr.arg), print(expr.list), expr.list)
    case 'case': {
      const branches = expr.branches.map(({ when, result }) => `WHEN ${print(when)} THEN ${print(result)}`)
      return `(CASE ${branches.join(' ')}${expr.otherwise ? ` ELSE ${print(expr.otherwise)}` : ''} END)`
    }
    case 'exists':
      return `(EXISTS ${parenthesised(printQuery(expr.query, scope))})`
    case 'scalar': {
      const query = parenthesised(printQuery(expr.query, scope))
      return expr.array ? `(ARRAY${query})` : query
    }
    case 'quantified': {
      const left = expr.left.map(print).join(', ')
      const test = expr.op === '=' && expr.quantifier === 'any' ? 'IN' : `${expr.op} ${expr.quantifier.toUpperCase()}`
      return `(${expr.left.length > 1 ? `(${left})` : left} ${test} ${parenthesised(printQuery(expr.query, scope))})`
    }
    case 'apply':
      return expr.operation.pieces
        .map((piece, index) => piece + (expr.args[index] ? print(expr.args[index]) : ''))
        .join('')
  }
}

/** The node asks whether the value itself is NULL. On a row, SQL's IS NULL would ask about the fields. */
const testsRow = ({ test, arg }: Is): boolean => test === 'null' && typeOf(arg).fields !== undefined

function printLiteral(literal: Literal, scope: Scope): string {
  switch (literal.type) {
    case 'null':
      return 'NULL'
    case 'boolean':
      return literal.value ? 'TRUE' : 'FALSE'
    case 'number':
      return literal.value.startsWith('-') ? `(${literal.value})` : literal.value
    case 'string':
      return scope.context.style.string(literal.value)
  }
}

/** A WHERE, ON or similar clause, with one conjunct a line. Undefined where there are none. */
export function printConjuncts(keyword: string, conjuncts: readonly Expr[], scope: Scope): string | undefined {
  const printed = conjuncts.map((conjunct, index) => `${index === 0 ? keyword : '  AND'} ${printExpr(conjunct, scope)}`)
  return printed.length > 0 ? lines(...printed) : undefined
}
