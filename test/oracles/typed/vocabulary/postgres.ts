import { compilerTables } from './compiler-tables.ts'
import { CASTS, overloads } from './postgres-operations.ts'
import { arrayOf, declaredTypes, definitions, literal } from './postgres-types.ts'
import { tried } from './samples.ts'

const EXTENSION_TYPES = `
  SELECT typname AS name, extname AS extension FROM pg_type t
  JOIN pg_depend d ON d.objid = t.oid AND d.classid = 'pg_type'::regclass JOIN pg_extension e ON e.oid = d.refobjid
  WHERE typcategory <> 'A' AND typname !~ '^g|_gist$' ORDER BY 1`

/** The types and operations that the compiler accepts, as this server has them. */
export async function postgresVocabulary(session) {
  const names = ['builtinTypes', 'builtins', 'knownExtensions', 'builtinOperators']
  const tables = await compilerTables(
    'postgres',
    names.map((name) => [name]),
  )
  const offered = (await session.query('SELECT name FROM pg_available_extensions')).map(({ name }) => name)
  const known = [...tables.knownExtensions]
  const extensions = known.filter(([name]) => offered.includes(name))
  const creating = (name) => `CREATE EXTENSION "${name}"`
  await session.query([...extensions.map(([name]) => creating(name)), ...definitions.map(([, sql]) => sql)].join(';'))
  const added = await session.query(EXTENSION_TYPES)
  const prelude = [
    ...extensions.map(([name, { functions, operators }]) => ({
      sql: creating(name),
      signs: [
        ...[...functions.keys()].map((each) => `${each}(`),
        ...operators.filter(Boolean),
        ...added.filter((type) => type.extension === name).map((type) => type.name),
      ],
    })),
    ...definitions.map(([sign, sql]) => ({ sql, signs: [sign] })),
  ]

  const { scalars: declared, inArrays } = declaredTypes([
    ...tables.builtinTypes.keys(),
    ...added.map(({ name }) => name),
  ])
  const scalars = []
  for (const type of declared) scalars.push(...[await tried(session, type, literal)].filter(Boolean))
  const types = [...scalars, ...scalars.filter(inArrays).map((type) => ({ ...arrayOf(type), indexable: true }))]
  const plain = scalars.filter((type, at) => scalars.findIndex(({ name }) => name === type.name) === at)
  const byName = new Map([...plain, ...plain.map(arrayOf)].map((type) => [type.name, type]))

  const functions = [...tables.builtins.keys(), ...known.flatMap(([, each]) => [...each.functions.keys()])]
  const operators = [...tables.builtinOperators.keys(), ...known.flatMap(([, each]) => each.operators)]
  const usable = (type) => Array.isArray(type) || type === 'any' || byName.has(type)
  const operations = (
    await overloads(
      session,
      functions,
      operators,
      plain.map(({ name }) => name),
    )
  ).filter(({ args, result }) => [...args, result].every(usable))
  const casts = new Map(
    (await session.query(CASTS)).map(({ source, target, context }) => [`${source} ${target}`, context]),
  )
  const context = (from, to) => casts.get(`${from.name} ${to.name}`)

  return {
    prelude,
    types,
    operations,
    accepted: { types: declared.map(({ sql }) => sql), operations: [...functions, ...operators].filter(Boolean) },
    literal,
    named: (name) => byName.get({ integer: 'int4', boolean: 'bool' }[name] ?? name),
    fits: (type, name) => name === 'any' || type.name === name || context(type, { name }) === 'i',
    mixes: (a, b) =>
      a.name === b.name ||
      context(a, b) === 'i' ||
      context(b, a) === 'i' ||
      (a.family === 'text' && b.family === 'text'),
    assigns: (from, to) =>
      to.family === 'text' ||
      from.name === to.name ||
      /[ia]/.test(context(from, to) ?? '') ||
      (from.family === to.family && from.family.endsWith('[]')),
    castTargets: (from) =>
      types.filter(
        (to) => context(from, to) || from.family === to.family || [from, to].some(({ family }) => family === 'text'),
      ),
    casting(from, to) {
      const direct =
        from.name === to.name ||
        context(from, to) ||
        [from, to].some(({ family }) => family === 'text' || family.endsWith('[]'))
      return direct ? `CAST(§ AS ${to.cast})` : `CAST(CAST(§ AS text) AS ${to.cast})`
    },
  }
}
