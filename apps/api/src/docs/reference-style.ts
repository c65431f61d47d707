export const referenceStyle = `
:root { color-scheme: light dark; --bg: #fff; --soft: #f4f4f5; --line: #e4e4e7; --text: #18181b; --muted: #52525b;
  --get: #1d4ed8; --write: #15803d; --delete: #b91c1c; }
@media (prefers-color-scheme: dark) { :root { --bg: #09090b; --soft: #18181b; --line: #27272a; --text: #fafafa;
  --muted: #a1a1aa; --get: #93c5fd; --write: #86efac; --delete: #fca5a5; } }
* { box-sizing: border-box; }
body { margin: 0; display: grid; grid-template-columns: 200px minmax(0, 900px); gap: 40px; justify-content: center;
  padding: 0 24px; background: var(--bg); color: var(--text); font: 14px/1.55 system-ui, sans-serif; }
nav { position: sticky; top: 0; align-self: start; display: grid; gap: 2px; padding: 40px 0; }
nav a { padding: 4px 8px; border-radius: 6px; color: var(--muted); text-decoration: none; }
nav a:hover { background: var(--soft); color: var(--text); }
main { padding: 24px 0 96px; }
a { color: inherit; }
h2 { margin: 40px 0 12px; }
h3 { margin: 20px 0 6px; font-size: 13px; }
code, pre { font: 12.5px/1.5 ui-monospace, monospace; }
pre { overflow-x: auto; padding: 12px; border-radius: 6px; background: var(--soft); }
details { border-top: 1px solid var(--line); }
details > div { padding: 0 0 24px 68px; }
summary { display: flex; flex-wrap: wrap; gap: 2px 12px; align-items: baseline; padding: 10px 0; cursor: pointer; }
summary span, .muted { color: var(--muted); }
summary b { width: 56px; font-size: 12px; color: var(--write); }
summary .get { color: var(--get); }
summary .delete { color: var(--delete); }
table { width: 100%; border-collapse: collapse; }
td { padding: 5px 12px 5px 0; border-top: 1px solid var(--line); vertical-align: top; overflow-wrap: anywhere; }
.fields td { width: 32%; }
.outcomes td:first-child { width: 70px; }
@media (max-width: 760px) { body { display: block; padding: 0 16px; } nav { display: none; } details > div { padding-left: 0; } }
`;
