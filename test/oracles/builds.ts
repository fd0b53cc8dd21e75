import { compileQuery } from '../../packages/compiler/src/compile.ts'
import { CompileError } from '../../packages/compiler/src/diagnostics.ts'
import { dialects } from '../../packages/compiler/src/open-compiler.ts'
import { loadPolicy } from '../../packages/compiler/src/policy/load.ts'
import { createProver } from '../../packages/compiler/src/prover/prover.ts'
import { numberedQuery } from '../../packages/compiler/src/query/text.ts'

/** Loading these policies asks a solver only for warnings, which no oracle reads. */
const UNDECIDED = { refute: async () => ({ status: 'unknown', smt: '' }) }

/** Compiles against one schema under many policies, with each solver and with none. Loading the schema is the slow part. */
export async function openBuilder(dialectName, ddl, solvers) {
  const dialect = dialects[dialectName]
  const files = [{ file: 'schema.sql', text: ddl }]
  const frontend = valueOf(await dialect.open({ kind: 'files', files }, { trustedFunctions: [] }))
  const [started, answers, contradictions] = [[], new Map(), []]

  const watched = (prover) => ({
    ...prover,
    async refute(...question) {
      const proof = await prover.refute(...question)
      const known = answers.get(proof.smt)
      if (proof.status !== 'unknown' && known && known !== proof.status) contradictions.push(proof.smt)
      if (proof.status !== 'unknown') answers.set(proof.smt, proof.status)
      return proof
    },
  })

  async function forPolicy(source) {
    const policy = valueOf(await loadPolicy(source, { dialect, frontend, proverFor: () => UNDECIDED }))
    const provers = Object.fromEntries(solvers.map((solver) => [solver, watched(createProver(policy.schema, solver))]))
    started.push(...Object.values(provers))
    // `undecided` is the optimiser with a solver that proves nothing.
    return async (sql, names = [...solvers, 'unoptimised']) => {
      const builds = []
      for (const name of names) {
        const prover = name === 'undecided' ? UNDECIDED : provers[name]
        const session = { dialect, frontend, policy, prover, keepSmt: false }
        const { value, diagnostics } = await compileQuery(numberedQuery(sql), session).catch((fault) => {
          if (fault instanceof CompileError) return { diagnostics: [fault.at({ kind: 'query' })] }
          throw fault
        })
        if (!value) return { refusal: diagnostics[0] }
        // Two builds with the same text need not both be run.
        if (!builds.some(({ compiled }) => compiled.definition === value.definition))
          builds.push({ name, compiled: value })
      }
      return { builds: builds.map(renamed), roles: builds[0].compiled.roles, contradictions: contradictions.splice(0) }
    }
  }

  async function release() {
    await Promise.all(started.splice(0).map((prover) => prover.close()))
    answers.clear()
  }
  return { forPolicy, release, close: () => release().then(frontend.close) }
}

function valueOf({ value, diagnostics }) {
  if (value) return value
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  throw Object.assign(new Error(JSON.stringify(errors)), { diagnostics: errors })
}

/** A procedure is named after its query, so the builds of one query need other names to be installed together. */
function renamed({ name, compiled }) {
  const { signature, definition, call, params } = compiled
  const text = JSON.stringify({ signature, definition, call, params }).replaceAll(
    signature.name,
    `${signature.name}_${name}`,
  )
  return { name, compiled: JSON.parse(text) }
}
