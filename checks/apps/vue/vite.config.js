import vue from '@vitejs/plugin-vue'
import { configOf } from '../shared/config.js'

export default configOf([vue()], ['vue'])
