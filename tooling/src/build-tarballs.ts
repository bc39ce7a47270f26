// `pnpm tarballs` writes a tarball of each built package.
import { PACKAGES } from './packages.js'
import { packAlone } from './tarball.js'

for (const dir of Object.values(PACKAGES)) console.log(packAlone(dir, 'tarballs'))
