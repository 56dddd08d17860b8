import react from '@vitejs/plugin-react'
import svgcast from 'svgcast/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react(), svgcast()],
})
