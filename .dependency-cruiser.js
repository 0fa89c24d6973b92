// ESLint holds the order of the folders. This adds what its rule against import circles overlooks: imports of types.
export default {
  forbidden: [{ name: 'no-circles', severity: 'error', from: {}, to: { circular: true } }],
  options: { tsPreCompilationDeps: true, exclude: 'node_modules|generated|^dist/' },
}
