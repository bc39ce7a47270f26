// `node serve.js build` or `node serve.js dev`, in an app's folder. It prints the app's address, and keeps serving.
import { build, createServer, preview } from 'vite'

const loopback = { host: '127.0.0.1', port: 0 }

async function serve(mode) {
  if (mode === 'dev') return (await createServer({ logLevel: 'warn', server: { ...loopback, watch: null } })).listen()
  await build({ logLevel: 'warn' })
  return preview({ preview: loopback })
}

const { httpServer } = await serve(process.argv[2])
console.log(`http://127.0.0.1:${httpServer.address().port}`)
