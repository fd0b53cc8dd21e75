import type { FuncCall, Node, RangeFunction } from 'libpg-query'
import { CompileError } from '../../diagnostics.ts'
import type { FunctionRef } from '../../query/syntax.ts'
import { INT8 } from '../schema/builtin-types.ts'
import { quote } from '../schema/names.ts'
import { type Apply, apply, type Parts, separated } from './apply.ts'
import { callOf } from './calls.ts'
import { parseType } from './casts.ts'
import { type Context, expect, only, refuse, required, spanOf } from './context.ts'
import { resolveFunction } from './functions.ts'
import { as, strings } from './nodes.ts'

type Column = FunctionRef['columns'][number]

interface Member {
  readonly call: Apply
  /** The column definition list, as SQL. */
  readonly definitions?: string
  readonly columns: readonly Column[]
  /** Its one column is its result, which becomes several if it is a row. */
  readonly spreads?: true
}

export function parseTableFunction(context: Context, node: RangeFunction): FunctionRef {
  only(context, node, ['lateral', 'ordinality', 'is_rowsfrom', 'functions', 'alias', 'coldeflist'])
  const calls = (node.functions ?? []).flatMap((entry) => {
    const [first, second] = required(as(entry, 'List')?.items)
    const call = as(first, 'FuncCall') ?? refuse(context, required(first), 'This expression in FROM', 'Use a subquery.')
    return splitUnnest(call).map((each) => ({ call: each, definitions: as(second, 'List')?.items ?? node.coldeflist }))
  })
  const alias = node.alias?.aliasname
  const members = calls.map(({ call, definitions }) =>
    parseMember(context, call, definitions, (calls.length === 1 && alias) || nameOf(call)),
  )
  const call = rowsFrom(members)
  const ordinality = node.ordinality ?? false
  const own = members.flatMap((member, index) => {
    const start = members.slice(0, index).reduce((count, each) => count + each.call.args.length, 0)
    const resultOf = { operation: member.call.operation, args: [start, start + member.call.args.length] as const }
    return member.columns.map((column) => (member.spreads ? { ...column, resultOf } : column))
  })
  const columns = [...own, ...(ordinality ? [{ name: 'ordinality', type: INT8 }] : [])]
  return {
    kind: 'function',
    span: call.span,
    call,
    alias: alias ?? nameOf(required(calls[0]).call),
    columns,
    renames: strings(node.alias?.colnames),
    ordinality,
  }
}

const nameOf = (call: FuncCall): string => strings(call.funcname).at(-1) ?? ''

/** `unnest(a, b)` is the server's shorthand for `ROWS FROM (unnest(a), unnest(b))`. */
function splitUnnest(call: FuncCall): FuncCall[] {
  if (strings(call.funcname).join('.') !== 'unnest' || !call.args) return [call]
  return call.args.map((arg) => ({ ...call, args: [arg] }))
}

function parseMember(context: Context, node: FuncCall, list: readonly Node[] | undefined, soleName: string): Member {
  const callee = resolveFunction(context, node)
  const call = callOf(context, node, callee)
  if (list) {
    const columns = list.map((definition) => {
      const { colname, typeName } = expect(context, definition, 'ColumnDef', ['colname', 'typeName', 'is_local'])
      return { name: required(colname), type: parseType(context, required(typeName)) }
    })
    return { call, columns, definitions: columns.map(({ name, type }) => `${quote(name)} ${type.sql}`).join(', ') }
  }
  const [first] = call.args
  const given = first?.kind === 'apply' ? first.type : undefined
  if (callee.columns === 'listed') {
    const columns = given?.fields
    if (columns) return { call, columns }
    const help = 'List them after the alias, as in AS t(id integer, title text).'
    throw new CompileError('invalid-sql', `The columns of ${callee.name} are not known.`, spanOf(context, node), help)
  }
  if (callee.columns) return { call, columns: callee.columns.map((name) => ({ name })) }
  return { call, columns: [{ name: soleName }], spreads: true }
}

/** Inside ROWS FROM a column definition list belongs to its call, and leaves the alias free to rename the columns. */
function rowsFrom(members: readonly Member[]): Apply {
  const first = required(members[0])
  if (members.length === 1 && !first.definitions) return first.call
  const operations = members.map(({ call }) => call.operation)
  const parts = members.map(({ call: { operation, args }, definitions }): Parts => [
    operation.pieces.map((piece, index) => [piece, args[index] ?? []]),
    definitions ? ` AS (${definitions})` : '',
  ])
  const traits = {
    scope: 'set',
    stability: operations.some((each) => each.stability === 'volatile') ? 'volatile' : 'stable',
    nulls: 'maybe',
    ...(operations.some((each) => each.trusted) && { trusted: true as const }),
  } as const
  return apply(first.call.span, 'rows from', traits, ['ROWS FROM (', separated(parts), ')'])
}
