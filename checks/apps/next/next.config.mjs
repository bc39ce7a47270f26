const rules = {
  '*.{js,jsx,ts,tsx}': {
    condition: { all: [{ not: 'foreign' }, { content: /match2/ }] },
    loaders: [{ loader: '@match2/unplugin/loader', options: { onSkip: 'error' } }],
  },
}

export default { reactCompiler: true, turbopack: process.env.PLUGIN === 'absent' ? {} : { rules } }
