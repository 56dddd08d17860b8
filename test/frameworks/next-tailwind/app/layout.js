import './globals.css'
export default ({ children }) => (
  <html>
    <body>{children}</body>
  </html>
)
