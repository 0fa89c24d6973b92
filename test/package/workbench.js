import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join, relative } from 'node:path'
import { ROOT } from '#dev/paths.js'
import { startPostgres } from '#dev/postgres.js'
import { Project, userEnvironment } from './project.js'

const BUILD_TOOLS = ['c++', 'cc', 'clang', 'clang++', 'cmake', 'g++', 'gcc', 'make', 'ninja']

/** Prisma's schema engine is a download from outside npm. It is used if the checkout has it, and never fetched. */
function findSchemaEngine() {
  const folder = join(ROOT, 'node_modules/@prisma/engines')
  const file = fs.readdirSync(folder).find((name) => name.startsWith('schema-engine-'))
  return file && !process.env.PACKAGE_CHECK_NO_ENGINE ? join(folder, file) : undefined
}

/** A temporary folder with a clone of the work tree and the projects that use it, on a machine with no compiler. */
export class Workbench {
  folder = process.env.PACKAGE_CHECK_KEEP ?? fs.mkdtempSync(join(tmpdir(), 'bamboo-package-'))
  schemaEngine = findSchemaEngine()
  #env = userEnvironment()
  #postgres

  async start() {
    const tools = join(this.folder, 'tools')
    fs.mkdirSync(tools, { recursive: true })
    for (const name of BUILD_TOOLS) {
      fs.writeFileSync(join(tools, name), `#!/bin/sh\necho ${name} >> "$BUILD_TOOL_LOG"\nexit 127\n`, { mode: 0o755 })
    }
    this.#env.PATH = `${tools}${delimiter}${this.#env.PATH}`
    this.#env.PRISMA_SCHEMA_ENGINE_BINARY = this.schemaEngine ?? process.execPath
    this.#postgres = await startPostgres({ settings: { fsync: 'off' } })
    this.clone = await this.#clone()
  }

  async stop() {
    await this.#postgres?.stop()
    if (!process.env.PACKAGE_CHECK_KEEP) fs.rmSync(this.folder, { recursive: true, force: true })
  }

  /** An empty folder beside the clone, with an empty database. */
  async project(name) {
    const folder = join(this.folder, name)
    return new Project(folder, {
      ...this.#env,
      DATABASE_URL: await this.#postgres.createDatabase(name.replace(/\W/g, '_')),
      BUILD_TOOL_LOG: join(folder, 'build-tools.log'),
    })
  }

  /** A project inside another one. A link to that one's packages stands in for an install of the same. */
  async projectIn(parent, name, manifest = {}) {
    const project = await this.project(join(relative(this.folder, parent.folder), name))
    project.write({ 'package.json': manifest })
    fs.symlinkSync(join(parent.folder, 'node_modules'), join(project.folder, 'node_modules'), 'junction')
    return project
  }

  /** A repository of what `git add` would take from the work tree, so that it has no build and no dependencies. */
  async #clone() {
    const clone = await this.project('prisma-bamboo')
    const flags = ['-z', '--cached', '--others', '--exclude-standard']
    for (const file of execFileSync('git', ['ls-files', ...flags], { cwd: ROOT, encoding: 'utf8' }).split('\0')) {
      if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(clone.folder, file))
    }
    const author = '-c user.name=Check -c user.email=check@example.org -c commit.gpgsign=false'
    await clone.sh(`git init -q && git add . && git ${author} commit -q --allow-empty --no-verify -m Snapshot`)
    return clone
  }
}
