const artwork = `<?xml version="1.0" encoding="UTF-8"?>
<!-- Saved from a drawing program -->
<svg xmlns="http://www.w3.org/2000/svg" version="1.1"
     width="96px" height="96px" viewBox="0 0 96 96">
  <defs>
    <linearGradient id="sky" x2="0" y2="1">
      <stop offset="0%" stop-color="#5B46E5"/>
      <stop offset="75%" stop-color="#FF9A76"/>
    </linearGradient>
    <clipPath id="frame">
      <rect x="0" y="0" width="96" height="96" rx="24"/>
    </clipPath>
  </defs>
  <g id="Page-1" stroke="none" stroke-width="1">
    <g id="Dusk" clip-path="url(#frame)">
      <rect id="Sky" width="96" height="96" fill="url(#sky)"/>
      <circle id="Sun" cx="62" cy="46" r="13" fill="#FFE9B8"/>
      <path id="Far" fill="#6D3FC4" fill-opacity="0.85"
            d="M 30.0,96 L 76.0,52.0 L 96,70.0 L 96,96 Z"/>
      <path id="Near" fill="#24165C"
            d="M 0,74.0 L 30.0,44.0 L 82.0,96 L 0,96 Z"/>
    </g>
  </g>
</svg>
`

const icon = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"
     fill="none" stroke="#000000" stroke-width="1.5"
     stroke-linecap="round" stroke-linejoin="round">
  <title>Send</title>
  <path d="M 20.500,3.500 L 3.500,10.000 L 10.750,13.250 L 14.000,20.500 Z"/>
  <line x1="10.750" y1="13.250" x2="15.500" y2="8.500"/>
</svg>
`

const form = `<!-- Newsletter -->
<form class="signup" onsubmit="subscribe(this); return false"
      style="display: grid; grid: auto / 100%; gap: 8px; accent-color: #5b46e5">
  <label for="email"><b>Stay</b> <i>in touch</i></label>
  <input id="email" type="email" value="you@example.com" required>
  <select name="pace">
    <option>Every week
    <option selected>Every month
  </select>
  <label><input type="checkbox" checked> News &amp; tips</label>
  <button tabindex="0">Subscribe</button>
</form>
<script src="signup.js"></script>
`

export const samples = {
  artwork: { path: 'dusk.svg', text: artwork },
  icon: { path: 'send.svg', text: icon },
  form: { path: 'signup.html', text: form },
}
