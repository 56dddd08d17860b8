import { createRoot, hydrateRoot } from 'react-dom/client'
import App from './App.jsx'
import './style.css'

const root = document.getElementById('root')

// The built page comes rendered; the dev server's is empty.
if (root.hasChildNodes()) hydrateRoot(root, <App />)
else createRoot(root).render(<App />)
