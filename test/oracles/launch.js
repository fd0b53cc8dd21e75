import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** An esbuild plugin that takes the packages from another checkout. */
function takingFrom(source) {
  const redirect = ({ path: file, resolveDir }) => {
    const relative = path.relative(root, path.resolve(resolveDir, file))
    return relative.startsWith(`packages${path.sep}`) ? { path: path.join(source, relative) } : undefined
  }
  return { name: 'source', setup: (bundler) => bundler.onResolve({ filter: /^\..*\/packages\// }, redirect) }
}

/** Bundles the oracles with the product's source, as `plugins` load it, and runs them in a process of their own. */
export async function launch(args, { plugins = [], stdio = 'inherit' } = {}) {
  const { values } = parseArgs({ args, options: { source: { type: 'string' } }, strict: false })
  const source = fs.realpathSync(values.source ?? root)
  const outfile = path.join(root, `node_modules/.cache/oracles-${process.pid}.mjs`)
  await build({
    entryPoints: [path.join(root, 'test/oracles/cli.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    alias: { '@securesql/compiler': path.join(source, 'packages/compiler/src/index.ts') },
    sourcemap: 'inline',
    plugins: [...plugins, takingFrom(source)],
  })
  try {
    const env = { ...process.env, SECURESQL_SOURCE: source }
    return spawnSync(process.execPath, ['--enable-source-maps', outfile, ...args], { stdio, env, encoding: 'utf8' })
  } finally {
    fs.rmSync(outfile)
  }
}
