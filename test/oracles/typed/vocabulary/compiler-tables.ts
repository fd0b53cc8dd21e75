import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { globSync } from 'tinyglobby'

/**
 * Constants of the compiler, exported or not. Each is `[name, end of its file's path]`, and is looked for in the
 * dialect's folder, wherever that is. The launcher says which checkout is under test.
 */
export async function compilerTables(dialect, wanted) {
  const root = process.env.SECURESQL_SOURCE ?? fileURLToPath(new URL('../../../..', import.meta.url))
  const files = globSync(`packages/compiler/src/**/${dialect}/**/*.ts`, { cwd: root, absolute: true })
  const found = wanted.map(([name, ending = '.ts']) => {
    const declares = (file) => new RegExp(`^(export )?const ${name}\\b`, 'm').test(fs.readFileSync(file, 'utf8'))
    const [file, ...others] = files.filter((each) => each.endsWith(ending) && declares(each))
    if (file && others.length === 0) return { name, file: fs.realpathSync(file) }
    throw new Error(`The ${dialect} dialect has no single table "${name}". Give its new name in typed/vocabulary.`)
  })
  const exposing = ({ path: file }) => {
    const names = found.filter((each) => each.file === file).map(({ name }) => `${name} as table_${name}`)
    return { contents: `${fs.readFileSync(file, 'utf8')}\nexport { ${names} }`, loader: 'ts' }
  }
  const lines = found.map(({ name, file }) => `export { table_${name} as ${name} } from ${JSON.stringify(file)}`)
  const outfile = path.join(root, `node_modules/.cache/tables-${dialect}-${process.pid}.mjs`)
  await build({
    stdin: { contents: lines.join('\n'), resolveDir: root },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [{ name: 'expose', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, exposing) }],
  })
  return import(pathToFileURL(outfile).href).finally(() => fs.rmSync(outfile))
}
