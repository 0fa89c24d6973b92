import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import { ROOT } from '#dev/paths.js'

/** The types that one entry point of the package exports or refers to. */
export interface EntryPoint {
  /** What a user imports, such as `prisma-bamboo/core`. */
  specifier: string
  /** API Extractor's report: the declarations in alphabetical order, without comments. */
  report: string
  /** The declarations as one file, with their TSDoc. */
  rollup: string
}

const MANIFEST = join(ROOT, 'package.json')
const SCRATCH = join(ROOT, 'node_modules', '.cache', 'prisma-bamboo', 'api')

function configOf(types: string): ExtractorConfig {
  return ExtractorConfig.prepare({
    packageJsonFullPath: MANIFEST,
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: join(ROOT, types),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { extends: './tsconfig.json', include: [], files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: SCRATCH,
        reportTempFolder: SCRATCH,
        includeForgottenExports: true,
      },
      dtsRollup: { enabled: true, untrimmedFilePath: join(SCRATCH, 'rollup.d.ts') },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  })
}

/** Reads every entry point that `package.json` exports from the build. */
export function readEntryPoints(): EntryPoint[] {
  const { name, exports } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as {
    name: string
    exports: Record<string, { types?: string }>
  }
  const entries = Object.entries(exports).flatMap(([path, { types }]) =>
    types ? [{ specifier: name + path.slice(1), config: configOf(types) }] : [],
  )
  const compilerState = CompilerState.create(entries[0]!.config, {
    additionalEntryPoints: entries.map(({ config }) => config.mainEntryPointFilePath),
  })
  return entries.map(({ specifier, config }) => {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
    })
    if (!succeeded) throw new Error(`API Extractor could not read ${specifier}.`)
    const read = (file: string): string => readFileSync(join(SCRATCH, file), 'utf8')
    return { specifier, report: read('report.api.md'), rollup: read('rollup.d.ts') }
  })
}
