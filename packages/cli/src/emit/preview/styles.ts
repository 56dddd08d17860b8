export const styles = `
:root { color-scheme: light dark; --size: 48px; --page: #f4f4f6; --card: #fff; --text: #18181b; --quiet: #63636e; --line: #e2e2e8; --accent: #4f46e5; --warning: #854d0e; --error: #b91c1c }
@media (prefers-color-scheme: dark) { :root { --page: #0c0c0f; --card: #1f1f25; --text: #f0f0f3; --quiet: #a3a3ae; --line: #32323b; --accent: #a5b4fc; --warning: #fcd34d; --error: #fca5a5 } }
* { box-sizing: border-box; margin: 0 }
[hidden] { display: none !important }
body { background: var(--page); color: var(--text); font: 14px/1.45 system-ui, sans-serif; accent-color: var(--accent) }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 10px 20px; padding: 12px 24px; background: var(--card); border-bottom: 1px solid var(--line) }
.heading { display: flex; align-items: baseline; gap: 12px; min-width: 17rem }
h1 { font-size: 18px }
#summary, output { color: var(--quiet); font-variant-numeric: tabular-nums }
output { width: 3.5em }
label, .tinting { display: flex; align-items: center; gap: 7px; white-space: nowrap }
#search { flex: 1 1 14rem; padding: 8px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--page); color: inherit; font: inherit }
#tint { width: 26px; height: 26px; padding: 0; border: 0; background: none; cursor: pointer }
main { padding: 24px }
#hint { margin-bottom: 16px; color: var(--quiet) }
#nothing { padding: 15vh 0; color: var(--quiet); text-align: center }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, max(232px, 2 * var(--size) + 80px)), 1fr)); align-items: start; gap: 16px; padding: 0; list-style: none }
li { padding-bottom: 12px; overflow: hidden; border: 1px solid var(--line); border-radius: 12px; background: var(--card); overflow-wrap: anywhere; content-visibility: auto; contain-intrinsic-height: auto calc(2 * var(--size) + 160px) }
li > p, .title { margin-inline: 14px }
.pictures { display: grid; grid-template-columns: 1fr 1fr }
.pictures span { padding: 5px; border-bottom: 1px solid var(--line); color: var(--quiet); font-size: 11px; text-align: center }
.pictures div { display: grid; place-items: center; height: calc(var(--size) + 28px); font-size: 11px; contain: paint }
.pictures img { width: var(--size); height: var(--size); object-fit: contain }
.light { color-scheme: light; background: #fff; color: var(--tint, #000) }
.dark { color-scheme: dark; background: #2b2e3b; color: var(--tint, #fff) }
.title { display: flex; align-items: start; justify-content: space-between; gap: 8px; margin-top: 12px }
h2 { font-size: 14px }
button { flex: none; padding: 2px 0; border: 0; background: none; color: var(--accent); font: inherit; font-size: 12px; cursor: pointer }
button:hover { text-decoration: underline }
.path, .sizes { color: var(--quiet); font-size: 12px }
li > .warning, li > .error { margin-top: 8px; padding: 6px 9px; border-radius: 6px; background: color-mix(in srgb, currentColor 10%, transparent); color: var(--warning); font-size: 12px }
li > .error { color: var(--error); font: 11px/1.5 ui-monospace, monospace; white-space: pre-wrap }
@media (max-width: 600px) { header { position: static; padding: 12px } main { padding: 12px } }
`
