export default {
  entry: [
    'middleware/*/index.ts',
    'src/{client,server}/index.ts',
    'src/cli/main.ts',
    // Started by path, as a thread or a process.
    'src/**/*worker.ts',
    'dev/watchdog.ts',
  ],
  project: ['{src,middleware,dev,test,examples,bench}/**/*.{ts,js,mjs}'],
  // Tests import the build; count that as a use of its source.
  paths: { '#src/*': ['./src/*'], '#middleware/*': ['./middleware/*'], '#dev/*': ['./dev/*'] },
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreUnresolved: [/\/generated\//],
}
