import babel from '@rolldown/plugin-babel'
import react, { reactCompilerPreset } from '@vitejs/plugin-react'
import { configOf } from '../common/config.js'

export default configOf([react(), babel({ presets: [reactCompilerPreset()] })], ['react-dom/client'])
