import type { FuncCall } from 'libpg-query'
import { CompileError, didYouMean } from '../../diagnostics.ts'
import type { SchemaFunction } from '../../schema/model.ts'
import { qualified, quote } from '../schema/names.ts'
import { scalar } from './apply.ts'
import { type Builtin, builtins, volatile } from './builtins.ts'
import { type Catalog, type Context, refuse, spanOf } from './context.ts'
import { knownExtensions } from './extensions.ts'
import { strings } from './nodes.ts'

export interface Callee extends Builtin {
  readonly name: string
  /** The function's name as it is printed. */
  readonly sql: string
}

/** The schemas after pg_catalog in which a name without one is looked up. */
export function searchPath({ schema }: Pick<Catalog, 'schema'>): readonly string[] {
  return [...new Set(['public', ...schema.extensions.map((extension) => extension.schema)])]
}

export function isTrusted(trustedFunctions: readonly string[], schema: string, name: string): boolean {
  return trustedFunctions.includes(name) || trustedFunctions.includes(`${schema}.${name}`)
}

/** Decides which function a call means, and refuses it unless it is built in or trusted. */
export function resolveFunction(context: Context, call: FuncCall): Callee {
  const { catalog } = context
  const path = strings(call.funcname)
  if (path.length > 2) refuse(context, call, 'A database name before a function', 'Write schema.function.')
  const name = path.at(-1) ?? ''
  const schema = path.at(-2) ?? (context.view ? 'pg_catalog' : undefined)
  const schemas = schema === undefined ? searchPath(catalog) : [schema]
  const count = call.args?.length ?? 0
  const own = (catalog.schema.functions ?? []).filter((each) => each.name === name && schemas.includes(each.schema))
  const fitting = own.filter(({ arity: [least, most] }) => count >= least && count <= (most ?? count))
  const known = knownFunction(catalog, schema, name)

  // With no arguments to tell them apart, pg_catalog comes first on the search path and wins.
  if (known && (fitting.length === 0 || (count === 0 && schema === undefined && builtins.has(name)))) return known
  if (known && schema === undefined && builtins.has(name)) {
    const message = `"${name}" names both a built-in function and one of the schema's.`
    const help = `Write pg_catalog.${name}(…), or ${fitting[0]?.schema}.${name}(…) and list it in trustedFunctions.`
    throw new CompileError('ambiguous-function', message, spanOf(context, call), help)
  }
  const candidates = fitting.length > 0 ? fitting : own
  const homes = schema === undefined ? [...new Set(candidates.map((each) => each.schema))] : [schema]
  const trusted = (homes.length > 0 ? homes : ['pg_catalog', ...schemas]).map((home) =>
    isTrusted(catalog.trustedFunctions, home, name),
  )
  if (homes.length > 0 ? trusted.every(Boolean) : trusted.includes(true)) {
    return trustedFunction(homes.length === 1 ? homes[0] : undefined, name, candidates)
  }
  const written = path.join('.')
  const guess = own.length === 0 && didYouMean(name, builtins.keys())
  throw new CompileError(
    'untrusted-function',
    `The function ${written} is not one that queries may call: it would run with the procedure owner's rights.`,
    spanOf(context, call),
    `${guess ? `${guess} ` : ''}If it reveals nothing that the policy protects, add "${written}" to trustedFunctions in the config.`,
  )
}

function knownFunction(catalog: Catalog, schema: string | undefined, name: string): Callee | undefined {
  const extensions = catalog.schema.extensions
    .filter((installed) => schema === undefined || installed.schema === schema)
    .map((installed) => ({ home: installed.schema, known: knownExtensions.get(installed.name) }))
  const builtin = builtins.get(name)
  if (builtin && extensions.some(({ known }) => known?.overloads.includes(name))) {
    return { ...builtin, name, sql: schema === undefined ? quote(name) : qualified(schema, name) }
  }
  if (builtin && (schema ?? 'pg_catalog') === 'pg_catalog') return { ...builtin, name, sql: `pg_catalog.${name}` }
  for (const { home, known } of extensions) {
    const found = known?.functions.get(name)
    if (found) return { ...found, name, sql: qualified(home, name) }
  }
  return undefined
}

function trustedFunction(schema: string | undefined, name: string, overloads: readonly SchemaFunction[]): Callee {
  const scope = overloads.find((each) => each.scope !== 'scalar')?.scope ?? 'scalar'
  const stability = scope === 'aggregate' || scope === 'window' ? 'order' : 'stable'
  const traits = { ...scalar('maybe'), scope, stability, trusted: true } as const
  const columns = overloads[0]?.columns
  return {
    // Never a bare name, which later stages could take for the built-in of that name.
    name: `${schema ?? 'trusted'}.${name}`,
    sql: schema === undefined ? quote(name) : qualified(schema, name),
    traits: overloads.length === 0 || overloads.some((each) => each.volatile) ? volatile(traits) : traits,
    columns: overloads.every((each) => String(each.columns) === String(columns)) ? columns : undefined,
  }
}
