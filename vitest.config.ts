import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

const packages = fileURLToPath(new URL('packages', import.meta.url))
const exclude = ['**/node_modules/**', '**/fixtures/**']
const timeouts = { testTimeout: 120_000, hookTimeout: 240_000 }

const isLong = ({ moduleId }) => moduleId.endsWith('/test/cases.test.ts')

/** Vitest takes a short file for a quick one. The cases are the slowest, and would otherwise run last and alone. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    // oxlint-disable-next-line unicorn/no-array-sort -- This is the sequencer's method, not an array's.
    const sorted = await super.sort(files)
    return sorted.toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)))
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: LongFirst },
    globalSetup: ['test/support/discover.ts'],
    // Tests spend much of their time waiting for a server, so no core is left free. More would only crowd the servers.
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        resolve: { alias: [{ find: /^@securesql\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
        test: {
          name: 'source',
          include: ['packages/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...exclude, 'test/package/**'],
          ...timeouts,
        },
      },
      {
        // The package as users get it. It is packed and installed once, and only if one of these tests runs.
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          exclude,
          globalSetup: ['test/package/support/install.ts'],
          ...timeouts,
        },
      },
    ],
  },
})
