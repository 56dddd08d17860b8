import './style.css'

export default {}
