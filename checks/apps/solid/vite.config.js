import solid from 'vite-plugin-solid'
import { configOf } from '../shared/config.js'

export default configOf([solid()], [])
