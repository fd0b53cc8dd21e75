import { CompileError } from '../diagnostics.ts'
import { newSourceId } from '../sql/build.ts'
import type { Apply, FunctionSource, SourceColumn } from '../sql/tree.ts'
import { UNKNOWN } from '../sql/types.ts'
import { innerNames } from './columns.ts'
import { onMysql, spanIn, type Env } from './env.ts'
import { bindApply } from './expr.ts'
import { mayHoldRows, PERHAPS_ROWS } from './row-values.ts'
import type * as syntax from './syntax.ts'

/** A function in FROM, and the names that the user's text knows its columns by. */
export function bindFunction(env: Env, node: syntax.FunctionRef): { source: FunctionSource; shown: string[] } {
  const call = bindApply(env, node.call)
  const own = ownColumns(env, node, call)
  const { renames = [], alias, ordinality, span } = node
  if (renames.length > own.length) {
    const message = `The alias names ${renames.length} columns, but the function has ${own.length}.`
    throw new CompileError('invalid-sql', message, span, 'Remove the extra names, or cast the array to its type.')
  }
  const shown = own.map(({ name }, index) => renames[index] ?? name)
  // JSON_TABLE names its columns inside the call, so the source cannot rename them.
  const names = onMysql(env) ? shown : innerNames(env, shown)
  const columns = own.map(({ name, type }, index) => ({ name: names[index] ?? name, type }))
  const source = { id: newSourceId(), alias, columns, span: spanIn(env, span), call, ordinality }
  return { source: { kind: 'function', ...source }, shown }
}

function ownColumns(env: Env, node: syntax.FunctionRef, call: Apply): SourceColumn[] {
  const single = node.columns.length === (node.ordinality ? 2 : 1)
  const unknown = !onMysql(env) && mayHoldRows(call) ? PERHAPS_ROWS : UNKNOWN
  return node.columns.flatMap(({ name, type, resultOf }): readonly SourceColumn[] => {
    if (type) return [{ name, type }]
    const given = resultOf && env.context.types.resultOf(resultOf.operation, call.args.slice(...resultOf.args))
    const found = given ?? (single ? call.type : UNKNOWN)
    return given?.fields?.length ? given.fields : [{ name, type: found.kind === 'unknown' ? unknown : found }]
  })
}
